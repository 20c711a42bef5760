import { entriesBytes } from './body';
import { insufficientFee } from './refusal';
import { ANCHOR, type Transaction, TYPE_NAMES } from './transaction';

export function minimumFee(transaction: Transaction, price: bigint): bigint {
  const units =
    transaction.type === ANCHOR
      ? 250 + 100 * transaction.anchors.length
      : 500 + 100 * Math.ceil(entriesBytes(transaction.data).length / 256);
  return BigInt(units) * price;
}

/** The chain charges the minimum: the transaction's own fee is only a ceiling. */
export function feeToCharge(transaction: Transaction, price: bigint): bigint {
  const { type, fee } = transaction;
  const minimum = minimumFee(transaction, price);
  if (fee >= minimum) return minimum;
  const name = TYPE_NAMES[type].replace('-', ' ');
  throw insufficientFee(`Fee for ${name} transaction (${fee}) does not exceed minimal value of ${minimum}`);
}
