import type { ReactElement, ReactNode } from 'react';
import { fieldFor } from '../../../../protocol/description';
import type { DataEntry, Transaction } from '../../../../protocol/transaction';
import { ISSUE } from '../../../../protocol/transaction';
import type { Trait, TraitSummary } from '../../../../review/batch';
import { entryIn } from '../../../../review/batch';
import type { Knowledge } from '../../../../review/checks/case';
import { EntryLabel } from '../../../../ui/transaction/DataEntries';
import { Party } from '../../../../ui/transaction/NamedAddress';
import { descriptionOf, useNaming } from '../../../../ui/transaction/naming';
import { EntryValue, PrivateBadge, SubjectValue } from '../../../../ui/transaction/values';
import { formatDay, formatExpiry } from '../../../../ui/wording/time';
import { rich, t } from '../../../../ui/wording/translate';
import { formatCount } from '../../../../ui/wording/words';

const [COMMONEST_SHOWN, RAREST_SHOWN] = [3, 2];

interface TraitProps {
  trait: Trait;
  transaction: Transaction;
  reveal: Knowledge['reveal'];
}

const entryOf = ({ trait, transaction, reveal }: TraitProps): DataEntry | undefined =>
  trait.kind === 'entry' && transaction.type === ISSUE
    ? entryIn(reveal(transaction.data), trait.key)
    : undefined;

export function TraitLabel({ trait, transaction }: Omit<TraitProps, 'reveal'>): ReactNode {
  const description = descriptionOf(useNaming(), transaction);
  if (trait.kind === 'recipient') return t('Recipient');
  if (trait.kind !== 'entry') return trait.kind === 'expiry' ? t('Expires') : t('Subject');
  return (
    <EntryLabel entryKey={trait.key} field={description?.fields?.find(({ key }) => key === trait.key)} />
  );
}

export function TraitValue(props: TraitProps): ReactNode {
  const { trait, transaction } = props;
  const description = descriptionOf(useNaming(), transaction);
  if (trait.kind === 'recipient') return <Party address={transaction.recipient} />;
  if (trait.kind === 'subject' || transaction.type !== ISSUE)
    return <SubjectValue subject={transaction.subject} />;
  if (trait.kind === 'expiry') return formatExpiry(transaction.expires);
  const entry = entryOf(props);
  if (!entry) return <span className="muted">{t('none')}</span>;
  return (
    <>
      <EntryValue entry={entry} field={fieldFor(entry, description)} />
      {!transaction.data.includes(entry) && <PrivateBadge />}
    </>
  );
}

function expiryRange(transactions: readonly Transaction[]): string {
  const expiries = transactions.map(
    (transaction) => (transaction.type === ISSUE && Number(transaction.expires)) || Infinity,
  );
  const [first, last] = [Math.min(...expiries), Math.max(...expiries)];
  const range = { first: formatDay(first), last: last === Infinity ? t('never') : formatDay(last) };
  return range.first === range.last ? range.first : t('from {first} to {last}', range);
}

/** What the items have for one trait: the one value, a range, the commonest and the rarest, or an example. */
export function Spread({
  summary: { trait, usual, values },
  reveal,
}: {
  summary: TraitSummary;
  reveal: Knowledge['reveal'];
}): ReactNode {
  const kinds = values.flatMap(({ 0: item, length: count }) =>
    item
      ? {
          transaction: item.transaction,
          count,
          entry: entryOf({ trait, transaction: item.transaction, reveal }),
        }
      : [],
  );
  const [first] = kinds;
  const valueOf = ({ transaction }: { transaction: Transaction }): ReactElement => (
    <TraitValue trait={trait} transaction={transaction} reveal={reveal} />
  );
  if (!first) return null;
  if (kinds.length === 1 || (usual && trait.kind !== 'entry')) return valueOf(first);
  if (trait.kind === 'expiry') return expiryRange(kinds.map(({ transaction }) => transaction));

  const unshown = Math.max(0, kinds.length - COMMONEST_SHOWN - RAREST_SHOWN);
  if (unshown > 0 && kinds.every(({ entry }) => entry?.type === 'integer')) {
    const sorted = kinds.toSorted((a, b) => Number((a.entry?.value as bigint) - (b.entry?.value as bigint)));
    return rich('from {first} to {last}', {
      first: valueOf(sorted[0] ?? first),
      last: valueOf(sorted.at(-1) ?? first),
    });
  }
  if (unshown > 0 && first.count === 1)
    return <span className="muted">{rich('varies, such as {example}', { example: valueOf(first) })}</span>;

  const isMixed = new Set(kinds.flatMap(({ entry }) => entry?.type ?? [])).size > 1;
  return (
    <>
      {kinds.toSpliced(COMMONEST_SHOWN, unshown).map((kind, position) => (
        <div key={position}>
          {valueOf(kind)} {isMixed && <span className="tag">{kind.entry?.type}</span>}{' '}
          <span className="muted">× {formatCount(kind.count)}</span>
        </div>
      ))}
      {unshown > 0 && <span className="muted">{t('and {count} more', { count: unshown })}</span>}
    </>
  );
}
