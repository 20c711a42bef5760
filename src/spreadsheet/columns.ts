import type { DataEntry } from '../protocol/transaction';
import { NOTE_HEADERS } from './notes';

export type SubjectEncoding = 'text' | 'hex' | 'base58' | 'base64';
export type EntryType = DataEntry['type'];

type NamedRole = 'recipient' | 'type' | 'action' | 'subject' | 'expiry' | 'entryList' | 'note';

export type Column = { header: string } & (
  | { role: Exclude<NamedRole, 'subject'> | 'unnamed' | 'unknown' }
  | { role: 'subject'; encoding?: SubjectEncoding }
  | { role: 'entry'; key: string; type?: EntryType }
);

function simplify(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}_.:*()[\]-]/gu, '');
}

function synonyms<Meaning extends string>(names: Record<Meaning, string>): Map<string, Meaning> {
  const meanings = Object.keys(names) as Meaning[];
  return new Map(
    meanings.flatMap((meaning) =>
      names[meaning].split(',').map((name) => [simplify(name), meaning] as const),
    ),
  );
}

const ROLES = synonyms<NamedRole>({
  recipient: 'recipient, recipients, recipient address, address, LTO address, wallet address, to, party',
  type: 'type, association type, assoc type',
  action: 'action, operation',
  subject: 'subject, hash',
  expiry: 'expiry, expires, expiration, expiry date, expiration date, expires at, expires on, valid until',
  entryList: 'data, data (json)',
  note: `note, notes, comment, comments, remarks, ${Object.values(NOTE_HEADERS).join()}`,
});

const ENCODINGS = synonyms<SubjectEncoding>({
  text: 'text, string, UTF-8',
  hex: 'hex, hexadecimal',
  base58: 'base58',
  base64: 'base64',
});

const ENTRY_TYPES = synonyms<EntryType>({
  string: 'text, string',
  integer: 'integer, int, number',
  boolean: 'boolean, bool',
  binary: 'binary, bytes',
});

const MAX_HEADER_LENGTH = 200;

function readEntryColumn(header: string, rest: string): Column {
  const [, key = rest, typeName] = /^(.*?)[\s_]*[(（]([^()（）]*)[)）]$/s.exec(rest) ?? [];
  const type = typeName === undefined ? undefined : ENTRY_TYPES.get(simplify(typeName));
  if (key === '' || (typeName !== undefined && !type)) return { header, role: 'unknown' };
  return { header, role: 'entry', key, type };
}

export function readColumn(cell: string): Column {
  const header = cell.trim();
  if (header === '') return { header, role: 'unnamed' };
  if (header.length > MAX_HEADER_LENGTH)
    return { header: header.slice(0, MAX_HEADER_LENGTH), role: 'unknown' };
  if (/^note\s*:/i.test(header)) return { header, role: 'note' };
  const entry = /^data\s*[:：.]\s*(.+)$/is.exec(header)?.[1];
  if (entry !== undefined) return readEntryColumn(header, entry);
  const name = simplify(header);
  const encoding = ENCODINGS.get(/^(?:subject|hash)(.+)$/.exec(name)?.[1] ?? '');
  return encoding ? { header, role: 'subject', encoding } : { header, role: ROLES.get(name) ?? 'unknown' };
}
