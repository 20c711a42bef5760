// A batch's result would carry each transaction twice, as an object and as text, and moving it to the
// page costs more than signing it. So the object is left out wherever the page can read it from the text.
import type { Signed, TransactionJson } from '../protocol/json-types';
import * as original from './page-globals';

type Compact = Omit<Signed, 'transaction'> & { transaction: TransactionJson | null };

/** Only an integer beyond 2^53 makes the two differ, and that has at least 16 digits. */
export function compactBatch(batch: readonly Signed[]): Compact[] {
  return batch.map((signed) => (/\d{16}/.test(signed.json) ? signed : { ...signed, transaction: null }));
}

/** Gives any other result back as it is. */
export function expandBatch<T>(result: T): T {
  if (original.isArray(result))
    for (const signed of result as Compact[])
      signed.transaction ??= original.parse(signed.json) as TransactionJson;
  return result;
}
