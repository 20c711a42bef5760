// A batch's result would carry each transaction twice, as an object and as text, and moving it to the
// page costs more than signing it. So the text is left out wherever the page can write the same again.
import type { Signed } from '../protocol/json-types';

type Compact = Omit<Signed, 'json'> & { json?: string };

/** Only an integer beyond 2^53 makes the two differ, and that has at least 16 digits. */
export function compactBatch(batch: readonly Signed[]): Compact[] {
  return batch.map((signed) => (/\d{16}/.test(signed.json) ? signed : { ...signed, json: undefined }));
}

/** Gives any other result back as it is. */
export function expandBatch<T>(result: T): T {
  if (Array.isArray(result))
    for (const signed of result as Compact[]) signed.json ??= JSON.stringify(signed.transaction);
  return result;
}
