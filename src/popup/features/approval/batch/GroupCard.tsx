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
import { descriptionOf, useNaming } from '../../../../ui/transaction/naming';
import { actionOf } from '../../../../ui/transaction/StatementLine';
import { EntryValue, SubjectValue } from '../../../../ui/transaction/values';
import { formatDay, formatExpiry } from '../../../../ui/wording/time';
import { rich, t } from '../../../../ui/wording/translate';
import { formatCount } from '../../../../ui/wording/words';
import { ItemButton } from './BatchItems';

const MAX_TRAITS_SHOWN = 8;
const MAX_ODD_SHOWN = 3;

interface TraitProps {
  trait: Trait;
  transaction: Transaction;
  reveal: Knowledge['reveal'];
}

function TraitLabel({ trait, transaction }: Omit<TraitProps, 'reveal'>): ReactNode {
  const description = descriptionOf(useNaming(), transaction);
  if (trait.kind !== 'entry') return trait.kind === 'expiry' ? t('Expires') : t('Subject');
  return (
    <EntryLabel entryKey={trait.key} field={description?.fields?.find(({ key }) => key === trait.key)} />
  );
}

function TraitValue({ trait, transaction, reveal }: TraitProps): ReactNode {
  const description = descriptionOf(useNaming(), transaction);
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
  return t('from {first} to {last}', {
    first: formatDay(first),
    last: last === Infinity ? t('never') : formatDay(last),
  });
}

interface Props {
  group: ItemGroup;
  reveal: Knowledge['reveal'];
  onOpen: (index: number) => void;
  onShow: (title: string, items: ItemReview[]) => void;
}

/** The items of one action and type: what they share, and the few that differ. */
export function GroupCard({ group: { items, traits, odd }, reveal, onOpen, onShow }: Props): ReactElement {
  const [{ transaction: first }] = items;
  const isSigned = ({ trait, usual }: TraitSummary): boolean =>
    !usual ||
    (trait.kind === 'entry'
      ? usual.type === ISSUE && entryIn(usual.data, trait.key) !== undefined
      : trait.kind === 'expiry' || usual.subject.length > 0);
  const shared = traits.filter(isSigned);
  const oddTitle = t('{count, plural, one {# differs from the rest} other {# differ from the rest}}', {
    count: odd.length,
  });
  return (
    <section className="batch-group">
      <h2>
        {actionOf(first)} {formatCount(items.length)} ·{' '}
        {rich('type {type}', {
          type: <TypeValue type={first.associationType} networkId={first.networkId} />,
        })}
      </h2>
      <dl className="entries">
        {shared.slice(0, MAX_TRAITS_SHOWN).map(({ trait, usual }, position) => (
          <Detail key={position} label={<TraitLabel trait={trait} transaction={first} />}>
            {usual ? (
              <TraitValue trait={trait} transaction={usual} reveal={reveal} />
            ) : trait.kind === 'expiry' ? (
              expiryRange(items)
            ) : (
              <span className="muted">
                {rich('varies, such as {example}', {
                  example: <TraitValue trait={trait} transaction={first} reveal={reveal} />,
                })}
              </span>
            )}
          </Detail>
        ))}
      </dl>
      {shared.length > MAX_TRAITS_SHOWN && (
        <p className="muted">
          {t('{count, plural, one {# more entry shows} other {# more entries show}} in each item.', {
            count: shared.length - MAX_TRAITS_SHOWN,
          })}
        </p>
      )}
      {items.length === 1 && <ItemButton item={items[0]} onOpen={onOpen} />}
      {odd.length > 0 && <h3>{oddTitle}</h3>}
      {odd.slice(0, MAX_ODD_SHOWN).map(({ item, traits: differing }) => (
        <ItemButton key={item.index} item={item} onOpen={onOpen}>
          {differing.slice(0, MAX_TRAITS_SHOWN).map((trait, position) => (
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
