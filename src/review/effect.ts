import { equalBytes } from '../protocol/bytes';
import { type DataEntry, hasExpired, ISSUE, type Transaction } from '../protocol/transaction';

/** What an issue replaces. */
export interface Terms {
  expires: bigint;
  data: readonly DataEntry[];
}

export interface DataChanges {
  added: DataEntry[];
  changed: { before: DataEntry; after: DataEntry }[];
  dropped: DataEntry[];
}

export type Effect =
  | { kind: 'new' | 'no-effect' | 'failing-revoke' }
  | ({ kind: 'replacement'; before: Terms; after: Terms } & DataChanges)
  /** A `removal` is an issue whose expiry has passed. */
  | { kind: 'revoke' | 'removal'; before: Terms };

function sameValue(a: DataEntry, b: DataEntry): boolean {
  return a.type === 'binary' && b.type === 'binary' ? equalBytes(a.value, b.value) : a.value === b.value;
}

export function dataChanges(before: readonly DataEntry[], after: readonly DataEntry[]): DataChanges {
  const old = new Map(before.map((entry) => [entry.key, entry]));
  return {
    added: after.filter(({ key }) => !old.has(key)),
    changed: after.flatMap((entry) => {
      const previous = old.get(entry.key);
      return previous && !sameValue(previous, entry) ? [{ before: previous, after: entry }] : [];
    }),
    dropped: before.filter(({ key }) => !after.some((entry) => entry.key === key)),
  };
}

/** A node may still list an association that has just expired. By the next block it will not. */
export function effectOf(transaction: Transaction, listed: Terms | undefined, now: number): Effect {
  const before = listed && !hasExpired(listed, now) ? listed : undefined;
  if (transaction.type !== ISSUE) return before ? { kind: 'revoke', before } : { kind: 'failing-revoke' };
  if (hasExpired(transaction, now)) return before ? { kind: 'removal', before } : { kind: 'no-effect' };
  if (!before) return { kind: 'new' };
  return { kind: 'replacement', before, after: transaction, ...dataChanges(before.data, transaction.data) };
}

export function hasSameTerms(a: Terms, b: Terms): boolean {
  return a.expires === b.expires && sameData(a.data, b.data);
}

export function sameData(before: readonly DataEntry[], after: readonly DataEntry[]): boolean {
  const { added, changed, dropped } = dataChanges(before, after);
  return added.length + changed.length + dropped.length === 0;
}
