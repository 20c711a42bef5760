import { fromUtf8, toBase58 } from '../protocol/bytes';
import type { Statement } from '../protocol/json-read';
import { ISSUE } from '../protocol/transaction';
import { fitsCell } from './cells/free-text';
import { csvText } from './csv-text';
import { layOutEntries } from './export/entry-layout';
import { NOTE_HEADERS, type NoteColumn } from './notes';
import { requestOf } from './request';

export type { NoteColumn };

export interface ExportRecord {
  statement: Statement;
  notes: Partial<Record<NoteColumn, string>>;
}

const ALWAYS_WRITTEN = ['recipient', 'type', 'action'];
const WRITTEN_WHEN_USED = ['subject (text)', 'subject (base58)', 'expiry'];
const YEAR_10000 = BigInt(Date.UTC(10_000, 0));

function subjectCell(subject: Uint8Array): [string, string] {
  const text = fromUtf8(subject);
  return text !== undefined && fitsCell(text)
    ? ['subject (text)', text]
    : ['subject (base58)', toBase58(subject)];
}

function expiryText(expires: bigint): string {
  if (expires === 0n) return '';
  // The chain holds expiries that were given in the wrong unit, and no calendar has those.
  return expires > 0n && expires < YEAR_10000 ? new Date(Number(expires)).toISOString() : String(expires);
}

function cellsOf({ statement, notes }: ExportRecord): [string, string][] {
  return [
    ['recipient', statement.recipient],
    ['type', String(statement.associationType)],
    ['action', statement.type === ISSUE ? 'issue' : 'revoke'],
    subjectCell(statement.subject),
    ['expiry', statement.type === ISSUE ? expiryText(statement.expires) : ''],
    ...Object.entries(NOTE_HEADERS).map(([note, header]): [string, string] => [
      header,
      notes[note as NoteColumn] ?? '',
    ]),
  ];
}

export function writeCsv(records: ExportRecord[]): string {
  const entries = layOutEntries(
    records.map(({ statement }) => (statement.type === ISSUE ? statement.data : [])),
  );
  const rows = records.map((record, index) => new Map([...cellsOf(record), ...(entries.cells[index] ?? [])]));
  const optional = [...WRITTEN_WHEN_USED, ...entries.headers, ...Object.values(NOTE_HEADERS)];
  const headers = [...ALWAYS_WRITTEN, ...optional.filter((header) => rows.some((row) => row.get(header)))];
  return csvText([headers, ...rows.map((row) => headers.map((header) => row.get(header) ?? ''))]);
}

export function writeJson(records: ExportRecord[]): string {
  const items = records.map(({ statement, notes }) => ({
    ...requestOf(statement),
    ...(Object.keys(notes).length > 0 && { notes }),
  }));
  return `${JSON.stringify(items, undefined, 2)}\n`;
}
