import { minimumFee } from '../protocol/fees';
import { identifierKey, ISSUE, type Transaction } from '../protocol/transaction';
import { type Effect, effectOf } from './effect';
import type { ChainFacts } from './facts';
import { cannotPay, type Case, CHECKS, type Finding } from './findings';
import { lookAlikeFinder } from './look-alike';

export interface Knowledge {
  now: number;
  isOwn: boolean;
  lastKnownFeePrice: bigint;
  /** Never those who merely sent something: that is how a look-alike gets planted. */
  knownAddresses: readonly string[];
  chain?: ChainFacts;
}

export interface ItemReview {
  index: number;
  transaction: Transaction;
  /** Absent unless a node answered. */
  effect?: Effect;
  findings: Finding[];
}

export interface FindingGroup {
  /** The first of its kind. */
  finding: Finding;
  /** Empty for a finding about the request as a whole. */
  items: ItemReview[];
}

export interface Review {
  items: ItemReview[];
  /** Riskiest first. */
  groups: FindingGroup[];
  totalFee: bigint;
}

function groupFindings(ranked: Map<string, FindingGroup & { rank: number }>): FindingGroup[] {
  return [...ranked.values()]
    .sort((a, b) => a.rank - b.rank)
    .map(({ finding, items }) => ({ finding, items }));
}

/** Reviews one transaction or a batch. Each item is judged against what the items before it leave. */
export function review(transactions: readonly Transaction[], knowledge: Knowledge): Review {
  const { now, isOwn, chain } = knowledge;
  const feePrice = chain?.feePrice ?? knowledge.lastKnownFeePrice;
  const vouchedFor = [...(chain?.outgoing.values() ?? [])].map(({ recipient }) => recipient);
  const amongOwn = lookAlikeFinder(knowledge.knownAddresses);
  const amongAll = lookAlikeFinder([...knowledge.knownAddresses, ...vouchedFor]);
  // What a node lists can add a warning, but never take away one that the wallet has by itself.
  const findLookAlike = (address: string): string | undefined =>
    amongOwn(address) ?? (vouchedFor.length > 0 ? amongAll(address) : undefined);
  const latest = new Map<string, Case['earlier']>();
  const ranked = new Map<string, FindingGroup & { rank: number }>();
  let [totalFee, totalFeeUnits] = [0n, 0n];

  const items = transactions.map((transaction, index) => {
    const key = identifierKey(transaction);
    const earlier = latest.get(key);
    latest.set(key, { index, transaction });
    const leftByEarlier = earlier?.transaction.type === ISSUE ? earlier.transaction : undefined;
    const effect = chain && effectOf(transaction, earlier ? leftByEarlier : chain.outgoing.get(key), now);
    const feeUnits = minimumFee(transaction, 1n);
    totalFee += transaction.fee;
    totalFeeUnits += feeUnits;

    const item: ItemReview = { index, transaction, effect, findings: [] };
    const known = { transaction, isOwn, now, feePrice, feeUnits, findLookAlike, chain, effect, earlier };
    CHECKS.forEach((check, rank) => {
      const finding = check(known);
      if (!finding) return;
      item.findings.push(finding);
      if (!ranked.has(finding.title)) ranked.set(finding.title, { finding, items: [], rank });
      ranked.get(finding.title)?.items.push(item);
    });
    return item;
  });

  const unpaid = chain && cannotPay(totalFeeUnits, chain);
  return {
    items,
    totalFee,
    groups: [...groupFindings(ranked), ...(unpaid ? [{ finding: unpaid, items: [] }] : [])],
  };
}

const MAX_EXAMPLES = 4;

/**
 * What a batch's summary quotes of a group: its first item or, for a serious risk, the items that
 * differ, with the most to say first. A harmless grant must not stand in for a dangerous one.
 */
export function examplesOf({ finding, items }: FindingGroup): { index: number; detail: string }[] {
  const firstWith = new Map<string, number>();
  for (const { index, findings } of finding.severity === 'serious' ? items : items.slice(0, 1)) {
    const detail = findings.find(({ title }) => title === finding.title)?.detail ?? '';
    if (!firstWith.has(detail)) firstWith.set(detail, index);
  }
  const examples = [...firstWith].map(([detail, index]) => ({ index, detail }));
  return examples.sort((a, b) => b.detail.length - a.detail.length).slice(0, MAX_EXAMPLES);
}

export interface Tally {
  type: Transaction['type'];
  associationType: bigint;
  count: number;
}

/** Counts by action and association type, the largest first. */
export function tally(transactions: readonly Transaction[]): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const { type, associationType } of transactions) {
    const key = `${type}/${associationType}`;
    tallies.set(key, { type, associationType, count: (tallies.get(key)?.count ?? 0) + 1 });
  }
  return [...tallies.values()].sort((a, b) => b.count - a.count);
}
