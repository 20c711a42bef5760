import { useMemo } from 'react';
import { type OpenedField, type Opening, opens, readOpening } from '../../../proof/private-field';
import { toBase64 } from '../../../protocol/bytes';
import type { DataEntry } from '../../../protocol/transaction';
import { ask } from '../worker/ask';
import { live, useLive } from '../worker/live';

/** Gives, by key, the private fields of this data that the wallet can open. */
export type Opener = (data: readonly DataEntry[]) => Map<string, OpenedField>;

/** Each opening is checked here against the signed commitment, so a wrong one is never shown. */
export function openerOf(openings: Readonly<Record<string, Opening>>): Opener {
  return (data) =>
    new Map(
      data.flatMap((signed) => {
        const opening = signed.type === 'binary' ? openings[toBase64(signed.value)] : undefined;
        const field = opening && readOpening(opening);
        return field && opens(field, signed) ? [[signed.key, field] as const] : [];
      }),
    );
}

export const realEntries = (fields: ReadonlyMap<string, OpenedField>): Map<string, DataEntry> =>
  new Map([...fields].map(([key, { entry }]) => [key, entry]));

/** The private fields that the wallet holds for these statements. Undefined until they are read. */
export function useOpenings(
  statements: readonly { data?: readonly DataEntry[] }[] | undefined,
): Opener | undefined {
  const commitments = useMemo(
    () =>
      statements?.flatMap(({ data = [] }) =>
        data.flatMap(({ type, value }) => (type === 'binary' && value.length === 32 ? toBase64(value) : [])),
      ),
    [statements],
  );
  const source = useMemo(
    () =>
      live(
        async (previous?: Opener) =>
          previous ?? openerOf(commitments?.length ? await ask('openings.find', { commitments }) : {}),
      ),
    [commitments],
  );
  const { value } = useLive(source);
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

const NOTHING_PRIVATE = openerOf({});
