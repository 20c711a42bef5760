import { parseJson } from '../protocol/json-text';
import { ISSUE, REVOKE } from '../protocol/transaction';
import { type Cell, cellError, plainCell } from './cell';
import type { Column } from './columns';
import { entryReader } from './entries';
import { expiryReader } from './expiry';
import { readInteger } from './integers';
import type { Ask } from './questions';
import { subjectReader } from './subjects';

export interface ColumnReader {
  header: string;
  /** The request's field that this column fills; `entry` adds one item to `data`. */
  field: 'type' | 'recipient' | 'associationType' | 'subject' | 'expires' | 'data' | 'entry';
  /** Takes a cell that is not empty. */
  read(cell: Cell): unknown;
}

function readAction(cell: Cell): number {
  if (/^(issue|add|renew|16)$/i.test(cell.text)) return ISSUE;
  if (/^(revoke|remove|17)$/i.test(cell.text)) return REVOKE;
  throw cellError(cell, 'is not issue or revoke');
}

/** `cells` are those of the column that are not empty. A column that fills no field has no reader. */
export function columnReader(column: Column, cells: Cell[], ask: Ask): ColumnReader | undefined {
  const { header } = column;
  switch (column.role) {
    case 'recipient':
      return { header, field: 'recipient', read: (cell) => plainCell(cell).text };
    case 'type':
      return { header, field: 'associationType', read: (cell) => readInteger(plainCell(cell), ask) };
    case 'action':
      return { header, field: 'type', read: (cell) => readAction(plainCell(cell)) };
    case 'subject':
      return { header, field: 'subject', read: subjectReader(column, cells, ask) };
    case 'expiry':
      return { header, field: 'expires', read: expiryReader(cells, ask) };
    case 'entry':
      return { header, field: 'entry', read: entryReader(column, cells, ask) };
    case 'entryList':
      return { header, field: 'data', read: ({ text }) => parseJson(text, 'data') };
    default:
      return undefined;
  }
}
