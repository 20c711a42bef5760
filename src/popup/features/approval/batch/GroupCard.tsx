import type { ReactElement } from 'react';
import { type ItemGroup, type TraitSummary } from '../../../../review/batch';
import type { Knowledge } from '../../../../review/checks/case';
import type { ItemReview } from '../../../../review/review';
import { Button } from '../../../../ui/controls/Button';
import { Detail } from '../../../../ui/controls/Details';
import { TypeValue } from '../../../../ui/transaction/fields';
import { rich, t } from '../../../../ui/wording/translate';
import { batchSentence } from '../Sentence';
import { ItemButton } from './BatchItems';
import { Spread, TraitLabel, TraitValue } from './traits';

const MAX_ODD_SHOWN = 3;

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
    return trait.kind !== 'subject' || !usual || usual.subject.length > 0;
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
            <Spread summary={summary} reveal={reveal} />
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
