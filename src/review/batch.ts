// The shape of a batch: its kinds of item, what those of one kind share, and the few that differ.
import { toHex } from '../protocol/bytes';
import { type DataEntry, type Issue, ISSUE, type Transaction } from '../protocol/transaction';
import type { Knowledge } from './checks/case';
import { groupBy } from './group-by';
import type { ItemReview } from './review';

/** One respect in which items can differ: the expiry, having a subject, or one entry. */
export type Trait = { kind: 'expiry' | 'subject' } | { kind: 'entry'; key: string };

export interface TraitSummary {
  trait: Trait;
  /** An item with the value that nearly all share. Absent when they vary. */
  usual?: Transaction;
}

export interface ItemGroup {
  items: [ItemReview, ...ItemReview[]];
  traits: TraitSummary[];
  /** Those that differ where nearly all agree. */
  odd: { item: ItemReview; traits: Trait[] }[];
}

/** With more keys than this, the rest is left to the list of items. */
const MAX_KEYS = 100;
const DAY_MS = 86_400_000n;

type Reveal = Knowledge['reveal'];

export const entryIn = (data: readonly DataEntry[], key: string): DataEntry | undefined =>
  data.find((entry) => entry.key === key);

/** From the finest reading to the coarsest: values may vary while one item alone lacks the entry, or never expires. */
function readings(trait: Trait, reveal: Reveal): ((transaction: Transaction) => unknown)[] {
  const issue = (transaction: Transaction): Issue => transaction as Issue;
  if (trait.kind === 'subject') return [({ subject }) => toHex(subject), ({ subject }) => subject.length > 0];
  if (trait.kind !== 'entry')
    return [
      (item) => issue(item).expires,
      (item) => issue(item).expires / DAY_MS,
      (item) => issue(item).expires === 0n,
    ];
  const entry = (item: Transaction): DataEntry | undefined => entryIn(reveal(issue(item).data), trait.key);
  const value = (found?: DataEntry): string =>
    found ? `${found.type} ${found.type === 'binary' ? toHex(found.value) : String(found.value)}` : '';
  return [(item) => value(entry(item)), (item) => entry(item)?.type];
}

/** The items outside the commonest value, if they are few. */
function minority(
  items: readonly ItemReview[],
  read: (transaction: Transaction) => unknown,
): ItemReview[] | undefined {
  const byValue = [...groupBy(items, ({ transaction }) => read(transaction)).values()];
  const most = byValue.reduce((largest, group) => (group.length > largest.length ? group : largest));
  const others = items.length - most.length;
  const areFew = others < most.length && others <= Math.max(1, items.length / 10);
  return areFew ? byValue.filter((group) => group !== most).flat() : undefined;
}

function describeGroup(items: ItemGroup['items'], reveal: Reveal, isLookedInto: boolean): ItemGroup {
  if (!isLookedInto) return { items, traits: [], odd: [] };
  const issues = items.flatMap(({ transaction }) => (transaction.type === ISSUE ? transaction : []));
  const keys = [...new Set(issues.flatMap(({ data }) => data.map(({ key }) => key)))].slice(0, MAX_KEYS);
  const all: Trait[] = [
    { kind: 'subject' },
    ...(issues.length > 0 ? [{ kind: 'expiry' } as const] : []),
    ...keys.map((key) => ({ kind: 'entry', key }) as const),
  ];
  const odd = new Map<ItemReview, Trait[]>();
  const traits = all.map((trait): TraitSummary => {
    for (const [coarseness, read] of readings(trait, reveal).entries()) {
      const few = minority(items, read);
      if (!few) continue;
      for (const item of few) odd.set(item, [...(odd.get(item) ?? []), trait]);
      const isOdd = new Set(few);
      return {
        trait,
        usual: coarseness === 0 ? items.find((item) => !isOdd.has(item))?.transaction : undefined,
      };
    }
    return { trait };
  });
  return {
    items,
    traits,
    odd: [...odd]
      .map(([item, differing]) => ({ item, traits: differing }))
      .sort((a, b) => a.item.index - b.item.index),
  };
}

/** By action and association type, the largest first. Only the first `limit` are looked into. */
export function groupItems(items: readonly ItemReview[], reveal: Reveal, limit = Infinity): ItemGroup[] {
  const byKind = groupBy(items, ({ transaction }) => `${transaction.type}/${transaction.associationType}`);
  return [...byKind.values()]
    .sort((a, b) => b.length - a.length)
    .map((group, rank) => describeGroup(group as ItemGroup['items'], reveal, rank < limit));
}
