// Whether a node will take it, and at what cost.
import { DEFAULT_FEE_PRICE } from '../../protocol/fees';
import { MAX_MS_AHEAD, MAX_MS_OLD } from '../../protocol/time-limits';
import type { Funds } from '../facts';
import { finding, type Finding } from '../finding';
import type { Check } from './case';

const timestamp: Check = ({ transaction, knowledge: { now, chain } }) => {
  const clockAhead = chain.tip?.clockAhead ?? 0;
  const ahead = Number(transaction.timestamp) - (now - clockAhead);
  if (ahead <= MAX_MS_AHEAD && ahead >= -MAX_MS_OLD) return false;
  // The site is not to blame for a date that is right by this computer's clock.
  const aheadHere = ahead - clockAhead;
  if (aheadHere <= MAX_MS_AHEAD && aheadHere >= -MAX_MS_OLD)
    return finding('wrong-clock', { offsets: [clockAhead] });
  return finding(ahead > 0 ? 'dated-ahead' : 'too-old');
};

const feeTooLow: Check = ({ transaction, feeUnits, knowledge: { feePrice } }) =>
  transaction.fee < feeUnits * feePrice && finding('fee-too-low', { minimums: [feeUnits * feePrice] });

const feeFarTooHigh: Check = ({ transaction: { fee }, feeUnits, knowledge: { feePrice } }) => {
  // Held near the starting price, so that a node that names an absurd one cannot make any fee look usual.
  const usualPrice = Math.min(
    Math.max(Number(feePrice), Number(DEFAULT_FEE_PRICE)),
    10 * Number(DEFAULT_FEE_PRICE),
  );
  const usual = feeUnits * BigInt(usualPrice);
  return fee > 10n * usual && finding('fee-too-high', { fees: [fee], usual: [usual] });
};

export const ACCEPTANCE_CHECKS = [timestamp, feeTooLow, feeFarTooHigh];

/** About the request as a whole. The chain charges the minimum, whatever the `fee` fields allow. */
export function cannotPay(cost: bigint, { balance, sponsorBalance }: Funds): Finding | undefined {
  return balance >= cost || sponsorBalance >= cost
    ? undefined
    : finding('cannot-pay', { costs: [cost], balances: [balance] });
}
