import { refusal } from '../../files/refusal';
import { parseAddress } from '../../protocol/address';
import { FieldError, quote } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import { ISSUE, REVOKE } from '../../protocol/transaction';
import { type Cell, quoted } from '../cells/cell';
import type { Line } from '../grid';
import { checkedRow } from '../request';
import { type Problem, problemOf, type SheetRow } from '../sheet';
import type { ColumnReader } from './column-readers';

/** More would only bury the other rows' problems. */
const MAX_PROBLEMS_PER_ROW = 5;

/** A column, or a value that was given for all rows. */
export interface Supply extends ColumnReader {
  /** Absent for a given value. */
  column?: string;
  cellOf: (line: Line) => Cell;
}

interface Origin {
  column?: string;
  cell: Cell;
}

interface Draft {
  fields: Record<string, unknown>;
  /** Where each field came from, by the name that the protocol's errors use. */
  origins: Map<string, Origin>;
  entries: unknown[];
}

function fill(
  { fields, origins, entries }: Draft,
  { field: target, column }: Supply,
  cell: Cell,
  value: unknown,
): void {
  const field = target === 'entry' ? 'data' : target;
  const earlier = origins.get(field);
  if (earlier && !(target === 'entry' && entries.length > 0)) {
    throw refusal(
      msg('{cell} and {other} cannot be in the same row. Keep one of them.', {
        ...quoted(cell),
        other: quote(earlier.cell.text),
      }),
    );
  }
  origins.set(field, earlier ?? { column, cell });
  if (target === 'entry') origins.set(`data[${entries.push(value) - 1}]`, { column, cell });
  fields[field] = target === 'entry' ? entries : value;
}

/** The protocol names a field, where the user knows a cell. */
export function cellProblem(error: unknown, { column, cell }: Origin, row?: number): Problem {
  if (!(error instanceof FieldError)) return problemOf(error, { row, column });
  return {
    row,
    column,
    message: msg('{field}: {reason}', { field: quote(cell.text), reason: error.reason }),
  };
}

function placeError(error: unknown, row: number, { origins, fields }: Draft, supplies: Supply[]): Problem {
  if (!(error instanceof FieldError)) return problemOf(error, { row });
  const [field = ''] = typeof error.field === 'string' ? error.field.split('.') : [];
  const origin = origins.get(field);
  if (origin && fields.type === REVOKE && (field === 'expires' || field === 'data')) {
    const message = msg(
      '{cell} cannot be given on a revoke. Empty the cell, or leave its column out.',
      quoted(origin.cell),
    );
    return { row, column: origin.column, message };
  }
  if (origin) return cellProblem(error, origin, row);
  const empty = supplies.find((supply) => supply.field === field);
  if (empty)
    return {
      row,
      column: empty.column,
      message: msg('The cell is empty. Fill it in, or go on without this row.'),
    };
  // The entry came from a JSON list, where only the protocol's own field name says which one it is.
  return problemOf(error, { row, column: origins.get('data')?.column });
}

/** Gives neither a row nor a problem for a sound line that waits for an answer. */
export function readRow(
  line: Line,
  supplies: Supply[],
  networkId: string,
): { row?: SheetRow; problems: Problem[] } {
  const draft: Draft = { fields: { type: ISSUE }, origins: new Map(), entries: [] };
  const problems: Problem[] = [];
  let isWaiting = false;
  for (const supply of supplies) {
    const { column, field } = supply;
    const cell = supply.cellOf(line);
    // An expiry or data for all rows is meant for those that can have it.
    const isMoot =
      column === undefined && draft.fields.type === REVOKE && (field === 'expires' || field === 'entry');
    if (cell.text === '' || isMoot) continue;
    try {
      const value = supply.read(cell);
      isWaiting ||= value === undefined;
      if (value !== null) fill(draft, supply, cell, value);
    } catch (error) {
      if (problems.push(cellProblem(error, { column, cell }, line.row)) === MAX_PROBLEMS_PER_ROW) break;
    }
  }
  try {
    if (!isWaiting && problems.length === 0)
      return { row: checkedRow(line.row, draft.fields, networkId), problems };
    // The recipient depends on no other cell, so its fault need not wait for them.
    if (draft.fields.recipient !== undefined) parseAddress(draft.fields.recipient, 'recipient', networkId);
  } catch (error) {
    problems.unshift(placeError(error, line.row, draft, supplies));
  }
  return { problems };
}
