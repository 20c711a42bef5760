import { compare } from './order';
import type { Identified } from './transaction';

export interface Mined {
  transaction: Identified;
  height: number;
  payer: string;
  chargedFee: bigint;
}

export interface Block {
  height: number;
  /** The time of its key block. Microblocks do not move it. */
  time: number;
  /** In the order in which microblocks took them. */
  content: Mined[];
}

const LARGEST_ORDERED_BLOCK = 4;

/** The node holds a block in a map that keeps the order of a few entries, and orders more by their ids. */
export function inStoredOrder({ content }: Block): Mined[] {
  if (content.length <= LARGEST_ORDERED_BLOCK) return content;
  return content.toSorted((a, b) => compare(a.transaction.id, b.transaction.id));
}
