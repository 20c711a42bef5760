import { isDidType } from '../protocol/did-types';
import { minimumFee } from '../protocol/fees';
import { identifierKey, ISSUE, senderOf, type Transaction } from '../protocol/transaction';
import { ACCEPTANCE_CHECKS } from './checks/acceptance';
import type { Case, Knowledge } from './checks/case';
import { identityFindings } from './checks/identity';
import { STATEMENT_CHECKS } from './checks/statement';
import { type Effect, effectOf } from './effect';
import { byRisk, type Finding, united } from './finding';
import { groupBy } from './group-by';
import { type Earlier, identityPast } from './identity-past';
import { findLookAlikes } from './look-alike';

/** To add a finding, give it a code in `finding.ts` and a function in one of these lists. */
const CHECKS = [...STATEMENT_CHECKS, ...ACCEPTANCE_CHECKS];

export interface ItemReview {
  index: number;
  transaction: Transaction;
  /** Absent unless a node answered, or the wallet is itself sending what comes before it. */
  effect?: Effect;
  /** Riskiest first. */
  findings: Finding[];
}

export interface FindingGroup {
  /** The findings of one code, united. */
  finding: Finding;
  /** Empty for a finding about the request as a whole. */
  items: ItemReview[];
}

export interface Review {
  items: ItemReview[];
  /** Riskiest first. */
  groups: FindingGroup[];
  /** The most that the `fee` fields allow, and what the chain would charge. */
  totalFee: bigint;
  cost: bigint;
}

function groupFindings(items: readonly ItemReview[]): FindingGroup[] {
  const found = items.flatMap((item) => item.findings.map((one) => ({ one, item })));
  return [...groupBy(found, ({ one }) => one.code).values()]
    .map((group) => ({
      finding: united(group.map(({ one }) => one) as [Finding]),
      items: group.map(({ item }) => item),
    }))
    .sort((a, b) => byRisk(a.finding, b.finding));
}

/** Reviews one sender's transactions. Each is judged against what is on its way and what the items before it leave. */
export function review(transactions: readonly Transaction[], knowledge: Knowledge): Review {
  const { now, chain, knownAddresses } = knowledge;
  const onChain = [...(chain.outgoing?.values() ?? [])].map(({ recipient }) => recipient);
  const lookAlikes = findLookAlikes(
    transactions.map(({ recipient }) => recipient),
    knownAddresses,
    onChain,
  );
  const listed = chain.tip && chain.outgoing;
  // A site may have sent what the wallet only signed, and a block may have closed since the wallet last looked.
  const earlier = knowledge.earlier.map((one): Earlier => {
    const place = chain.found?.get(one.id);
    return place ? { ...one, standing: place === 'closed' && listed ? 'confirmed' : 'pending' } : one;
  });
  const pending = earlier.filter(({ standing }) => standing === 'pending');
  const latest = new Map<string, Case['before']>(
    pending.map(({ transaction }) => [identifierKey(transaction), { transaction }]),
  );
  const firstDid = transactions.find(({ associationType }) => isDidType(associationType));
  const identities = groupBy(
    firstDid ? identityPast(senderOf(firstDid), earlier, chain, now) : [],
    ({ recipient }) => recipient,
  );
  let [totalFee, totalFeeUnits] = [0n, 0n];

  const items = transactions.map((transaction, index): ItemReview => {
    const feeUnits = minimumFee(transaction, 1n);
    totalFee += transaction.fee;
    const isRepeated = chain.repeated?.has(index) === true;
    if (!isRepeated) totalFeeUnits += feeUnits;
    const key = identifierKey(transaction);
    const before = isRepeated ? undefined : latest.get(key);
    if (!isRepeated) latest.set(key, { transaction, index });
    const left = before?.transaction.type === ISSUE ? before.transaction : undefined;
    const usual = before
      ? effectOf(transaction, left, now)
      : listed && effectOf(transaction, listed.get(key), now);
    const effect: Effect | undefined = isRepeated ? { kind: 'no-effect' } : usual;
    const identity = identities.get(transaction.recipient) ?? [];
    const known = { transaction, knowledge, feeUnits, lookAlikes, effect, before, identity, isRepeated };
    const findings = [...identityFindings(known), ...CHECKS.flatMap((check) => check(known) || [])].sort(
      byRisk,
    );
    if (isDidType(transaction.associationType))
      identities.set(transaction.recipient, [...identity, transaction]);
    return { index, transaction, effect, findings };
  });

  return { items, groups: groupFindings(items), totalFee, cost: totalFeeUnits * knowledge.feePrice };
}
