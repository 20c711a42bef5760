import { type Description, MAX_IMPORTED_TYPES, wordsOf } from '../protocol/description';
import { readDescriptions } from '../protocol/description-read';
import { FieldError } from '../protocol/errors';
import type { Fields } from '../protocol/json-values';
import { msg } from '../protocol/msg';
import { parseJsonText } from './json-items';
import { decodeText } from './text';

const KIND = 'lto-type-descriptions';
const VERSION = 1;

export function writeDescriptionFile(descriptions: readonly Description[]): string {
  return `${JSON.stringify({ kind: KIND, version: VERSION, types: descriptions.map(wordsOf) }, undefined, 2)}\n`;
}

/** Takes the wallet's own export, or the bare list that a dApp gives to `suggestTypes`. */
export function readDescriptionFile(bytes: Uint8Array): Description[] {
  const json = parseJsonText(decodeText(bytes));
  if (Array.isArray(json)) return readDescriptions(json, MAX_IMPORTED_TYPES);
  const { kind, version, types } = (json ?? {}) as Fields;
  if (kind !== KIND) throw new FieldError(msg('file'), msg('holds no descriptions of types'));
  if (Number(version) > VERSION)
    throw new FieldError(msg('file'), msg('is from a newer Liaison; update Liaison to open it'));
  if (version !== VERSION && version !== String(VERSION))
    throw new FieldError('version', msg('is missing or not valid'));
  return readDescriptions(types, MAX_IMPORTED_TYPES);
}
