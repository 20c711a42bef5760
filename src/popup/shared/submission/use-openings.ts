import { useMemo } from 'react';
import { toBase64 } from '../../../protocol/bytes';
import { type DataEntry, mayBeCommitment } from '../../../protocol/transaction';
import { ask } from '../worker/ask';
import { live, useLive } from '../worker/live';
import type { Opener } from './opener';

const NOTHING_PRIVATE: Opener = () => new Map();

const NO_ANSWER = {};
const NOT_ASKED = { subscribe: () => () => undefined, snapshot: () => NO_ANSWER };

/** The readers of openings load only when there may be one, which a plain approval does not have. */
async function loadOpener(commitments: string[]): Promise<Opener> {
  const [{ openerOf }, openings] = await Promise.all([
    import('./opener'),
    ask('openings.find', { commitments }),
  ]);
  return openerOf(openings);
}

/** The private fields that the wallet holds for these statements. Undefined until they are read. */
export function useOpenings(
  statements: readonly { data?: readonly DataEntry[] }[] | undefined,
): Opener | undefined {
  const commitments = useMemo(
    () =>
      statements?.flatMap(({ data = [] }) =>
        data.filter(mayBeCommitment).map(({ value }) => toBase64(value)),
      ),
    [statements],
  );
  const source = useMemo(
    () =>
      commitments?.length
        ? live(async (previous?: Opener) => previous ?? loadOpener(commitments))
        : NOT_ASKED,
    [commitments],
  );
  const { value } = useLive<Opener>(source);
  return commitments?.length === 0 ? NOTHING_PRIVATE : commitments && value;
}

/** Gives data with each private field that can be opened in the place of its commitment. */
export function revealerOf(open: Opener | undefined): (data: readonly DataEntry[]) => readonly DataEntry[] {
  const revealed = new WeakMap<readonly DataEntry[], readonly DataEntry[]>();
  return (data) => {
    if (!open || open === NOTHING_PRIVATE) return data;
    let real = revealed.get(data);
    if (!real) {
      const fields = open(data);
      revealed.set(data, (real = data.map((entry) => fields.get(entry.key)?.entry ?? entry)));
    }
    return real;
  };
}
