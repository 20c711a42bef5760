// A batch's result would carry each transaction twice, as an object and as text, and each text begins
// much like the first. Storing and moving all that takes nearly as long as signing it.
import type { Signed, TransactionJson } from '../protocol/json-types';
import * as original from './page-globals';

/** A number in the place of `transaction` says how much of the first text comes before this one. */
type Compact = Omit<Signed, 'transaction'> & { transaction: TransactionJson | number };

export function compactBatch(batch: readonly Signed[]): Compact[] {
  const head = /^.*?"recipient":/.exec(batch[0]?.json ?? '')?.[0] ?? '';
  return batch.map((signed, index) => {
    const shared = index > 0 && signed.json.slice(0, head.length) === head ? head.length : 0;
    // Only an integer beyond 2^53 makes the object differ from the text, and that has at least 16 digits.
    return /\d{16}/.test(signed.json)
      ? signed
      : { ...signed, transaction: shared, json: signed.json.slice(shared) };
  });
}

/** Gives any other result back as it is. */
export function expandBatch<T>(result: T): T {
  if (original.isArray(result))
    for (const signed of result as Compact[])
      if (original.Number.isFinite(signed.transaction))
        signed.transaction = original.parse(
          (signed.json = (result[0] as Compact).json.slice(0, signed.transaction as number) + signed.json),
        ) as TransactionJson;
  return result;
}
