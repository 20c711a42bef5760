import { encodedDataBytes } from './rules';
import type { DataEntry } from './transaction';

/** The price of a fee unit when the chain started. It moves by vote. */
export const DEFAULT_FEE_PRICE = 100_000n;

const BASE_UNITS = 500;
const UNITS_PER_DATA_BLOCK = 100;
const DATA_BLOCK_BYTES = 256;
const DECIMALS = 8;

export function minimumFee(
  transaction: { type: number; data?: readonly DataEntry[] },
  price: bigint,
): bigint {
  const dataBlocks = Math.ceil(encodedDataBytes(transaction.data ?? []) / DATA_BLOCK_BYTES);
  return BigInt(BASE_UNITS + dataBlocks * UNITS_PER_DATA_BLOCK) * price;
}

/** An exact amount, such as "1,250.5 LTO". */
export function formatLto(amount: bigint): string {
  const digits = (amount < 0n ? -amount : amount).toString().padStart(DECIMALS + 1, '0');
  const whole = digits.slice(0, -DECIMALS).replace(/\B(?=(\d{3})+$)/g, ',');
  const fraction = digits.slice(-DECIMALS).replace(/0+$/, '');
  return `${amount < 0n ? '-' : ''}${whole}${fraction && `.${fraction}`} LTO`;
}
