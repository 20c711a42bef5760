import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { equalBytes, fromBase64, toBase64, toUtf8 } from '../protocol/bytes';
import { FieldError } from '../protocol/errors';
import type { DataEntryJson, DataEntryRequest } from '../protocol/json-types';
import { readData, readObject } from '../protocol/json-values';
import { entryToJson } from '../protocol/json-write';
import { dataEntry } from '../protocol/layouts';
import { msg } from '../protocol/msg';
import { checkEntry } from '../protocol/rules';
import type { DataEntry } from '../protocol/transaction';

export const SALT_BYTES = 32;

/** Keeps a commitment apart from every other SHA-256, such as that of a document. */
const PREFIX = toUtf8('LTO private field 1\0');

/** What turns a signed commitment back into its entry. */
export interface OpenedField {
  salt: Uint8Array;
  entry: DataEntry;
}

/** An `OpenedField` as plain JSON. The salt is base64. */
export type Opening = DataEntryJson & { salt: string };

/** The entry that is signed: a hash under the field's own key. */
export function commitmentTo({ salt, entry }: OpenedField): DataEntry & { type: 'binary' } {
  return {
    key: entry.key,
    type: 'binary',
    value: sha256(concatBytes(PREFIX, salt, dataEntry.encode(entry))),
  };
}

export function opens(field: OpenedField, signed: DataEntry): boolean {
  return (
    signed.type === 'binary' &&
    signed.key === field.entry.key &&
    equalBytes(commitmentTo(field).value, signed.value)
  );
}

export function readOpening(input: unknown): OpenedField {
  const { salt: saltText, ...fields } = readObject(input, 'opening');
  const salt =
    typeof saltText === 'string' && saltText.length <= 44 ? fromBase64(saltText, 'salt') : undefined;
  if (salt?.length !== SALT_BYTES) throw new FieldError('salt', msg('must be 32 bytes in base64'));
  return { salt, entry: readPrivateEntry(fields) };
}

export const writeOpening = ({ salt, entry }: OpenedField): Opening => ({
  ...entryToJson(entry),
  salt: toBase64(salt),
});

function readPrivateEntry(input: unknown): DataEntry {
  const [entry] = readData([input]) as [DataEntry];
  checkEntry(entry, 'entry');
  return entry;
}

/** Makes a field private. Sign `entry` in its place, and keep `opening`: without it the value is gone. */
export function conceal(entry: DataEntryRequest): { entry: DataEntryJson; opening: Opening } {
  const field = { salt: crypto.getRandomValues(new Uint8Array(SALT_BYTES)), entry: readPrivateEntry(entry) };
  return { entry: entryToJson(commitmentTo(field)), opening: writeOpening(field) };
}
