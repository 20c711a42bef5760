import { parseAddress } from '../protocol/address';
import { FieldError } from '../protocol/errors';
import type { TransactionRequest } from '../protocol/json-types';
import { msg } from '../protocol/msg';
import { ISSUE } from '../protocol/transaction';
import type { Cell } from './cell';
import type { ColumnReader } from './column-readers';
import { checkedRequest } from './request';
import { type Problem, problemOf } from './sheet';

type Readers = readonly (ColumnReader | undefined)[];

interface Draft {
  fields: Record<string, unknown>;
  /** The header of the column that gave each field, by the name that the protocol's errors use. */
  origins: Map<string, string>;
  entries: unknown[];
}

function fill({ fields, origins, entries }: Draft, reader: ColumnReader, value: unknown): void {
  const field = reader.field === 'entry' ? 'data' : reader.field;
  const earlier = origins.get(field);
  const addsToEntries = reader.field === 'entry' && entries.length > 0;
  if (earlier !== undefined && !addsToEntries) {
    throw new FieldError(field, msg('cannot be filled in the same row as {earlier}', { earlier }));
  }
  origins.set(field, earlier ?? reader.header);
  if (reader.field === 'entry') origins.set(`data[${entries.push(value) - 1}]`, reader.header);
  fields[field] = reader.field === 'entry' ? entries : value;
}

function placeError(error: unknown, row: number, { origins }: Draft, readers: Readers): Problem {
  if (!(error instanceof FieldError)) return problemOf(error, { row });
  const [field = ''] = typeof error.field === 'string' ? error.field.split('.') : [];
  const column = origins.get(field) ?? readers.find((reader) => reader?.field === field)?.header;
  if (column !== undefined) return problemOf(error, { row, column });
  // The entry came from a JSON list, where only the protocol's own field name says which one it is.
  return { row, column: origins.get('data'), message: error.message };
}

/** Gives neither a request nor a problem for a sound row that waits for an answer. */
export function readRow(
  row: number,
  cells: Cell[],
  readers: Readers,
  networkId: string,
): { request?: TransactionRequest; problems: Problem[] } {
  const draft: Draft = { fields: { type: ISSUE }, origins: new Map(), entries: [] };
  const problems: Problem[] = [];
  let isWaiting = false;
  for (const [index, cell] of cells.entries()) {
    const reader = readers[index];
    if (!reader || cell.text === '') continue;
    try {
      const value = reader.read(cell);
      isWaiting ||= value === undefined;
      fill(draft, reader, value);
    } catch (error) {
      problems.push(problemOf(error, { row, column: reader.header }));
    }
  }
  try {
    if (!isWaiting && problems.length === 0)
      return { request: checkedRequest(draft.fields, networkId), problems };
    // The recipient depends on no other cell, so its fault need not wait for them.
    if (draft.fields.recipient !== undefined) parseAddress(draft.fields.recipient, 'recipient', networkId);
  } catch (error) {
    problems.unshift(placeError(error, row, draft, readers));
  }
  return { problems };
}
