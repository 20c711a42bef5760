import { DEFAULT_FEE_PRICE, formatLto } from '../protocol/fees';
import { MAX_MS_AHEAD, MAX_MS_BEHIND } from '../protocol/rules';
import { hasExpired, ISSUE, type Transaction } from '../protocol/transaction';
import { describeDidGrant } from './did';
import { dataChanges, type Effect } from './effect';
import type { ChainFacts } from './facts';
import type { LookAlikeFinder } from './look-alike';

export interface Finding {
  /** A serious one needs a ticked "I understand". */
  severity: 'serious' | 'warning';
  /** The same for every finding of its kind, so that a batch can group them. */
  title: string;
  detail: string;
  /** A known address to compare the recipient with. */
  resembles?: string;
  /** Set when the description of the effect already says this, so that it need not show twice. */
  inEffect?: true;
}

/** A transaction and what is known of it. */
export interface Case {
  transaction: Transaction;
  /** False when the user only pays for someone else's transaction. */
  isOwn: boolean;
  now: number;
  /** At the node's price, or else at the last known one. */
  feePrice: bigint;
  feeUnits: bigint;
  findLookAlike: LookAlikeFinder;
  /** Absent unless a node answered. */
  chain?: ChainFacts;
  effect?: Effect;
  /** The item before it in the same batch with the same identifier. */
  earlier?: { index: number; transaction: Transaction };
}

type Check = (known: Case) => Finding | false | undefined;

const warning = (title: string, detail: string): Finding => ({ severity: 'warning', title, detail });

const grantsDidPowers: Check = ({ transaction, isOwn }) => {
  const detail =
    isOwn && transaction.type === ISSUE && describeDidGrant(transaction.associationType, transaction.data);
  return (
    typeof detail === 'string' && { severity: 'serious', title: 'Gives power over your identity', detail }
  );
};

const lookAlikeRecipient: Check = ({ transaction, isOwn, findLookAlike }) => {
  const resembles = isOwn ? findLookAlike(transaction.recipient) : undefined;
  const detail =
    'The recipient is not an address that you know, but it looks like one. Compare every character.';
  return resembles !== undefined && { severity: 'serious', title: 'Look-alike recipient', detail, resembles };
};

const failingRevoke: Check = ({ effect }) =>
  effect?.kind === 'failing-revoke' && {
    ...warning('This revoke would fail', 'The node lists no such active association.'),
    inEffect: true,
  };

const dropsData: Check = ({ effect }) =>
  effect?.kind === 'replacement' &&
  effect.dropped.length > 0 && {
    ...warning('Drops existing data', 'It replaces an association and leaves out some of its entries.'),
    inEffect: true,
  };

const pastExpiry: Check = ({ transaction, now }) =>
  transaction.type === ISSUE &&
  hasExpired(transaction, now) &&
  warning('The expiry is in the past', 'It creates nothing, and it removes the association if that exists.');

const refusedTimestamp: Check = ({ transaction: { timestamp }, now, chain }) => {
  const title = 'A node would refuse this timestamp';
  if (timestamp > now + MAX_MS_AHEAD)
    return warning(title, 'It is more than 90 minutes ahead, so it cannot be sent yet.');
  return (
    timestamp < (chain?.tip.time ?? now) - MAX_MS_BEHIND && warning(title, 'It is more than two hours old.')
  );
};

const feeTooLow: Check = ({ transaction, feeUnits, feePrice, chain }) =>
  transaction.fee < feeUnits * feePrice &&
  warning(
    'The fee is too low',
    `A node asks at least ${formatLto(feeUnits * feePrice)}${chain ? '' : ' at the last known price'}.`,
  );

const feeFarTooHigh: Check = ({ transaction, feeUnits, feePrice }) => {
  // Held near the starting price, so that a node that names an absurd one cannot make any fee look usual.
  const usualPrice = Math.min(
    Math.max(Number(feePrice), Number(DEFAULT_FEE_PRICE)),
    10 * Number(DEFAULT_FEE_PRICE),
  );
  const usual = feeUnits * BigInt(usualPrice);
  return (
    transaction.fee > 10n * usual &&
    warning(
      'The fee is far too high',
      `It allows up to ${formatLto(transaction.fee)}, where about ${formatLto(usual)} is usual.`,
    )
  );
};

function saysTheSame(a: Transaction, b: Transaction): boolean {
  if (a.type !== ISSUE || b.type !== ISSUE) return a.type === b.type;
  const { added, changed, dropped } = dataChanges(a.data, b.data);
  return a.expires === b.expires && added.length + changed.length + dropped.length === 0;
}

const repeatsOrContradicts: Check = ({ transaction, earlier }) =>
  earlier &&
  (saysTheSame(earlier.transaction, transaction)
    ? warning('Repeats an earlier item', `Item ${earlier.index + 1} says the same, so this one adds nothing.`)
    : warning(
        'Contradicts an earlier item',
        `It undoes or replaces item ${earlier.index + 1}, which is about the same association.`,
      ));

/** Every check of a single transaction, riskiest first. To add a finding, add a function here. */
export const CHECKS: readonly Check[] = [
  grantsDidPowers,
  lookAlikeRecipient,
  feeFarTooHigh,
  repeatsOrContradicts,
  dropsData,
  pastExpiry,
  failingRevoke,
  refusedTimestamp,
  feeTooLow,
];

/** About the request as a whole. The chain charges the minimum, whatever the `fee` fields allow. */
export function cannotPay(totalFeeUnits: bigint, chain: ChainFacts): Finding | undefined {
  const cost = totalFeeUnits * chain.feePrice;
  if (chain.payerBalance >= cost || chain.sponsorBalance >= cost) return undefined;
  return warning(
    'The account cannot pay',
    `This costs ${formatLto(cost)}. The account has ${formatLto(chain.payerBalance)}, and no sponsor covers it.`,
  );
}
