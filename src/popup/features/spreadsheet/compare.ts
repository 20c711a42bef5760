import {
  commitmentTo,
  conceal,
  type OpenedField,
  type Opening,
  writeOpening,
} from '../../../proof/private-field';
import type { Statement } from '../../../protocol/json-read';
import type { TransactionRequest } from '../../../protocol/json-types';
import { entryToJson } from '../../../protocol/json-write';
import { hasExpired, type Identifier, identifierKey, ISSUE } from '../../../protocol/transaction';
import { sameData, type Terms } from '../../../review/effect';
import { groupBy } from '../../../review/group-by';
import type { SheetRow } from '../../../spreadsheet/sheet';
import type { Opener } from '../../shared/submission/opener';

/** By `identifierKey`: the terms in force, or null where an association is known to have ended. */
export interface Standing {
  terms: Map<string, (Identifier & Terms) | null>;
  /** A node lists everything. The wallet alone knows only what it signed itself. */
  isComplete: boolean;
}

export type Outcome = 'new' | 'changed' | 'revoke' | 'same' | 'absent' | 'expired' | 'overridden';

export interface ComparedRow extends SheetRow {
  outcome: Outcome;
  /** The private fields in force whose values this row repeats. */
  kept: Map<string, OpenedField>;
  /** It would sign in the open a field that is private now, here or in another association of its type. */
  exposes: boolean;
  /** A later row is about the same association. */
  isOverridden: boolean;
}

export const needsNothing = ({ outcome }: Pick<ComparedRow, 'outcome'>): boolean =>
  outcome !== 'new' && outcome !== 'changed' && outcome !== 'revoke';

/** `own` are the wallet's transactions that the node's list does not show, oldest first. */
export function standingOf(
  outgoing: readonly (Identifier & Terms)[] | undefined,
  own: readonly Statement[],
): Standing {
  const terms: Standing['terms'] = new Map(
    outgoing?.map((association) => [identifierKey(association), association]),
  );
  for (const statement of own)
    terms.set(identifierKey(statement), statement.type === ISSUE ? statement : null);
  return { terms, isComplete: outgoing !== undefined };
}

/** Terms with their private values opened. Undefined where it is unknown whether any are in force. */
type State = (Terms & { privateKeys: ReadonlySet<string> }) | null | undefined;

/** For each type and key that has a hash for its value, a few associations to try the wallet's openings on. */
export function possiblyPrivate(terms: Standing['terms']): (Identifier & Terms)[] {
  const hashed = [...terms.values()].flatMap((association) =>
    association
      ? association.data.flatMap(({ key, type }) => (type === 'binary' ? { key, association } : []))
      : [],
  );
  const byField = groupBy(hashed, ({ key, association }) => `${association.associationType}/${key}`);
  return [...byField.values()].flatMap((uses) =>
    [...uses.slice(0, 10), ...uses.slice(10).slice(-10)].map(({ association }) => association),
  );
}

export function compareRows(
  rows: readonly SheetRow[],
  { terms, isComplete }: Standing,
  { open, privateKeys, now }: { open: Opener; privateKeys: ReadonlySet<string>; now: number },
): ComparedRow[] {
  /** An export holds commitments, so a row may have private fields of its own. */
  function opened({ expires, data }: Terms, marked?: ReadonlySet<string>): NonNullable<State> {
    const fields = open(data);
    const keys = data.flatMap(({ key }) => (fields.has(key) || marked?.has(key) ? key : []));
    return {
      expires,
      data: data.map((entry) => fields.get(entry.key)?.entry ?? entry),
      privateKeys: new Set(keys),
    };
  }

  function outcomeOf(before: State, after: State, statement: Statement): Outcome {
    if (statement.type !== ISSUE) return before === null ? 'absent' : 'revoke';
    if (!after) return before ? 'changed' : 'expired';
    if (!before) return 'new';
    const isSame =
      before.expires === after.expires &&
      sameData(before.data, after.data) &&
      after.data.every(({ key }) => before.privateKeys.has(key) === after.privateKeys.has(key));
    return isSame ? 'same' : 'changed';
  }

  const privateElsewhere = new Set(
    possiblyPrivate(terms).flatMap(({ associationType, data }) =>
      [...open(data).keys()].map((key) => `${associationType}/${key}`),
    ),
  );
  const compared = new Map<SheetRow, ComparedRow>();
  for (const [key, group] of groupBy(rows, ({ statement }) => identifierKey(statement))) {
    const listed = terms.get(key) ?? (terms.has(key) || isComplete ? null : undefined);
    const inForce = listed && (hasExpired(listed, now) ? null : listed);
    const first = inForce && opened(inForce);
    const fields = [...(inForce ? open(inForce.data) : [])];
    const steps = group.map((row) => {
      const { statement } = row;
      return {
        row,
        after:
          statement.type === ISSUE && !hasExpired(statement, now) ? opened(statement, privateKeys) : null,
      };
    });
    // Where the last row's end is already reached, the way there need not be paid for again.
    const end = steps.at(-1);
    const net = end && outcomeOf(first, end.after, end.row.statement);
    const settled = net && needsNothing({ outcome: net }) ? net : undefined;
    const onTheWay = settled && (settled === 'same' ? settled : 'overridden');
    let before = first;
    for (const step of steps) {
      const { row, after } = step;
      const outcome = (step === end ? settled : onTheWay) ?? outcomeOf(before, after, row.statement);
      const repeats = ({ entry }: OpenedField): boolean =>
        Boolean(after?.data.some((own) => own.key === entry.key && sameData([entry], [own])));
      compared.set(row, {
        ...row,
        outcome,
        kept: new Map(fields.filter(([, field]) => repeats(field))),
        exposes: Boolean(
          after?.data.some(
            ({ key }) =>
              (first?.privateKeys.has(key) === true ||
                privateElsewhere.has(`${row.statement.associationType}/${key}`)) &&
              !after.privateKeys.has(key),
          ),
        ),
        isOverridden: step !== end,
      });
      before = after;
    }
  }
  return rows.flatMap((row) => compared.get(row) ?? []);
}

/** Puts commitments in place of the private values. One that is unchanged keeps its commitment, so that old proofs hold. */
export function concealed(
  rows: readonly ComparedRow[],
  privateKeys: ReadonlySet<string>,
): { requests: TransactionRequest[]; openings: Opening[] } {
  const openings: Opening[] = [];
  const requests = rows.map(({ request, statement, kept }) => {
    if (statement.type !== ISSUE || !statement.data.some(({ key }) => privateKeys.has(key))) return request;
    const data = statement.data.map((entry) => {
      if (!privateKeys.has(entry.key)) return entryToJson(entry);
      const field = kept.get(entry.key);
      const hidden = field
        ? { entry: entryToJson(commitmentTo(field)), opening: writeOpening(field) }
        : conceal(entryToJson(entry));
      openings.push(hidden.opening);
      return hidden.entry;
    });
    return { ...request, data };
  });
  return { requests, openings };
}
