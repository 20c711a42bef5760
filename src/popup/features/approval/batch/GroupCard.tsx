import type { ReactElement, ReactNode } from 'react';
import { fieldFor } from '../../../../protocol/description';
import { ISSUE, type Transaction } from '../../../../protocol/transaction';
import { entryIn, type ItemGroup, type Trait, type TraitSummary } from '../../../../review/batch';
import type { Knowledge } from '../../../../review/checks/case';
import type { ItemReview } from '../../../../review/review';
import { Button } from '../../../../ui/controls/Button';
import { Detail } from '../../../../ui/controls/Details';
import { EntryLabel } from '../../../../ui/transaction/DataEntries';
import { TypeValue } from '../../../../ui/transaction/fields';
import { Party } from '../../../../ui/transaction/NamedAddress';
import { descriptionOf, useNaming } from '../../../../ui/transaction/naming';
import { EntryValue, SubjectValue } from '../../../../ui/transaction/values';
import { formatDay, formatExpiry } from '../../../../ui/wording/time';
import { rich, t } from '../../../../ui/wording/translate';
import { formatCount } from '../../../../ui/wording/words';
import { batchSentence } from '../Sentence';
import { ItemButton } from './BatchItems';

const MAX_ODD_SHOWN = 3;

interface TraitProps {
  trait: Trait;
  transaction: Transaction;
  reveal: Knowledge['reveal'];
}

function TraitLabel({ trait, transaction }: Omit<TraitProps, 'reveal'>): ReactNode {
  const description = descriptionOf(useNaming(), transaction);
  if (trait.kind === 'recipient') return t('Recipient');
  if (trait.kind !== 'entry') return trait.kind === 'expiry' ? t('Expires') : t('Subject');
  return (
    <EntryLabel entryKey={trait.key} field={description?.fields?.find(({ key }) => key === trait.key)} />
  );
}

function TraitValue({ trait, transaction, reveal }: TraitProps): ReactNode {
  const description = descriptionOf(useNaming(), transaction);
  if (trait.kind === 'recipient') return <Party address={transaction.recipient} />;
  if (trait.kind === 'subject' || transaction.type !== ISSUE)
    return <SubjectValue subject={transaction.subject} />;
  if (trait.kind !== 'entry') return formatExpiry(transaction.expires);
  const entry = entryIn(reveal(transaction.data), trait.key);
  return entry ? (
    <EntryValue entry={entry} field={fieldFor(entry, description)} />
  ) : (
    <span className="muted">{t('none')}</span>
  );
}

function expiryRange(items: readonly ItemReview[]): string {
  const expiries = items.map(
    ({ transaction }) => (transaction.type === ISSUE && Number(transaction.expires)) || Infinity,
  );
  const [first, last] = [Math.min(...expiries), Math.max(...expiries)];
  const range = { first: formatDay(first), last: last === Infinity ? t('never') : formatDay(last) };
  return range.first === range.last ? range.first : t('from {first} to {last}', range);
}

/** What the items have for one trait: the usual value, each of a few with its count, or an example. */
function Spread({
  summary: { trait, usual, values },
  items,
  reveal,
}: {
  summary: TraitSummary;
  items: ItemGroup['items'];
  reveal: Knowledge['reveal'];
}): ReactNode {
  const valueOf = (transaction: Transaction): ReactElement => (
    <TraitValue trait={trait} transaction={transaction} reveal={reveal} />
  );
  if (usual) return valueOf(usual);
  if (trait.kind === 'expiry') return expiryRange(items);
  if (!values)
    return (
      <span className="muted">
        {rich('varies, such as {example}', { example: valueOf(items[0].transaction) })}
      </span>
    );
  return values.map(
    ({ 0: item, length }) =>
      item && (
        <div key={item.index}>
          {valueOf(item.transaction)} <span className="muted">× {formatCount(length)}</span>
        </div>
      ),
  );
}

interface Props {
  group: ItemGroup;
  reveal: Knowledge['reveal'];
  onOpen: (index: number) => void;
  onShow: (title: string, items: ItemReview[]) => void;
}

/** The items of one action and type: what they share, and the few that differ. */
export function GroupCard({
  group: { items, traits, odd, unlisted },
  reveal,
  onOpen,
  onShow,
}: Props): ReactElement {
  const [{ transaction: first }] = items;
  function isShown({ trait, usual }: TraitSummary): boolean {
    // The list of items has each recipient, and a lone item's row does too.
    if (trait.kind === 'recipient') return usual !== undefined && items.length > 1;
    if (!usual || trait.kind === 'expiry') return true;
    if (trait.kind !== 'entry') return usual.subject.length > 0;
    return usual.type === ISSUE && entryIn(usual.data, trait.key) !== undefined;
  }
  const shared = traits.filter(isShown);
  const oddTitle = t('{count, plural, one {# differs from the rest} other {# differ from the rest}}', {
    count: odd.length,
  });
  return (
    <section className="batch-group">
      <h2>
        {batchSentence(items.map(({ transaction }) => transaction))} ·{' '}
        {rich('type {type}', {
          type: <TypeValue type={first.associationType} networkId={first.networkId} />,
        })}
      </h2>
      <dl className="entries">
        {shared.map((summary, position) => (
          <Detail key={position} label={<TraitLabel trait={summary.trait} transaction={first} />}>
            <Spread summary={summary} items={items} reveal={reveal} />
          </Detail>
        ))}
      </dl>
      {unlisted > 0 && (
        <p className="muted">
          {t('{count, plural, one {# more entry shows} other {# more entries show}} in each item.', {
            count: unlisted,
          })}
        </p>
      )}
      {items.length === 1 && <ItemButton item={items[0]} onOpen={onOpen} />}
      {odd.length > 0 && <h3>{oddTitle}</h3>}
      {odd.slice(0, MAX_ODD_SHOWN).map(({ item, traits: differing }) => (
        <ItemButton key={item.index} item={item} onOpen={onOpen}>
          {differing
            .filter(({ kind }) => kind !== 'recipient')
            .map((trait, position) => (
              <span key={position} className="difference">
                <TraitLabel trait={trait} transaction={item.transaction} />:{' '}
                <TraitValue trait={trait} transaction={item.transaction} reveal={reveal} />
              </span>
            ))}
        </ItemButton>
      ))}
      {odd.length > MAX_ODD_SHOWN && (
        <Button
          className="link"
          onClick={() =>
            onShow(
              oddTitle,
              odd.map(({ item }) => item),
            )
          }
        >
          {t('Show them')}
        </Button>
      )}
    </section>
  );
}
