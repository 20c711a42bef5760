import { encodedDataBytes } from './layouts';
import type { DataEntry } from './transaction';

/** The price of a fee unit when the chain started. It moves by vote. */
export const DEFAULT_FEE_PRICE = 100_000n;

const BASE_UNITS = 500;
const UNITS_PER_DATA_BLOCK = 100;
const DATA_BLOCK_BYTES = 256;

export function minimumFee(
  transaction: { type: number; data?: readonly DataEntry[] },
  price: bigint,
): bigint {
  const dataBlocks = Math.ceil(encodedDataBytes(transaction.data ?? []) / DATA_BLOCK_BYTES);
  return BigInt(BASE_UNITS + dataBlocks * UNITS_PER_DATA_BLOCK) * price;
}
