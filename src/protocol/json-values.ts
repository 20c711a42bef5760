import { fromBase58, fromBase64 } from './bytes';
import { type Field, FieldError, quote } from './errors';
import { KEY_TYPES, type KeyType, PUBLIC_KEY_BYTES } from './key-types';
import { msg } from './msg';
import { checkEntryCount, MAX_SUBJECT_BYTES, MAX_VALUE_BYTES } from './rules';
import type { DataEntry } from './transaction';

export type Fields = Readonly<Record<string, unknown>>;

export function readObject(value: unknown, field: string): Fields {
  if (Object.prototype.toString.call(value) !== '[object Object]')
    throw new FieldError(field, msg('must be an object'));
  return value as Fields;
}

/** Unknown fields are refused, so that a misspelt expiry cannot make a permanent association. */
export function refuseUnknownFields(fields: Fields, known: ReadonlySet<string>, prefix = ''): void {
  for (const name of Object.keys(fields)) {
    if (known.has(name) || fields[name] == null) continue;
    throw new FieldError(
      prefix + (/^\w{1,60}$/.test(name) ? name : quote(name)),
      msg('is not a known field'),
    );
  }
}

export function readInt64(value: unknown, field: Field): bigint {
  if (value == null) throw new FieldError(field, msg('is missing'));
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return BigInt(value);
    throw new FieldError(
      field,
      Number.isInteger(value)
        ? msg('is beyond 2^53, where a number loses digits; give it as a bigint or as decimal text')
        : msg('must be a whole number, not {value}', { value }),
    );
  }
  if (typeof value !== 'bigint' && !(typeof value === 'string' && /^-?\d{1,30}$/.test(value))) {
    throw new FieldError(field, msg('must be a whole number, a bigint or decimal text'));
  }
  const integer = BigInt(value);
  if (BigInt.asIntN(64, integer) !== integer)
    throw new FieldError(field, msg('does not fit a signed 64-bit integer'));
  return integer;
}

export function readTime(value: unknown, field: string): bigint {
  if (!(value instanceof Date)) return readInt64(value, field);
  if (Number.isNaN(value.getTime())) throw new FieldError(field, msg('is an invalid Date'));
  // A time of 0 means "never", the opposite of what a date in 1970 says.
  if (value.getTime() === 0) throw new FieldError(field, msg('is a Date at the start of 1970'));
  return BigInt(value.getTime());
}

export function readSubject(value: unknown, field: string): Uint8Array {
  if (value instanceof Uint8Array) return Uint8Array.from(value);
  if (typeof value !== 'string') throw new FieldError(field, msg('must be base58 text or a Uint8Array'));
  return fromBase58(value, field, MAX_SUBJECT_BYTES);
}

export function readKeyType(value: unknown, field: string): KeyType {
  const keyType = KEY_TYPES.find((known) => typeof value === 'string' && known === value.toLowerCase());
  if (!keyType)
    throw new FieldError(field, msg('must be one of {choices}', { choices: KEY_TYPES.join(', ') }));
  return keyType;
}

export function readBase58(value: unknown, field: string, maxBytes: number): Uint8Array {
  if (value == null) throw new FieldError(field, msg('is missing'));
  if (typeof value !== 'string') throw new FieldError(field, msg('must be base58 text'));
  return fromBase58(value, field, maxBytes);
}

export function readPublicKey(value: unknown, field: string, keyType: KeyType): Uint8Array {
  const key = readBase58(value, field, 64);
  if (key.length !== PUBLIC_KEY_BYTES[keyType]) {
    throw new FieldError(
      field,
      msg('is {length} bytes, but {keyType} keys have {lengths}', {
        length: key.length,
        keyType,
        lengths: PUBLIC_KEY_BYTES[keyType],
      }),
    );
  }
  return key;
}

function readBinary(value: unknown, field: string): Uint8Array {
  if (value instanceof Uint8Array) return Uint8Array.from(value);
  if (typeof value !== 'string') throw new FieldError(field, msg('must be base64 text or a Uint8Array'));
  if (value.length > 2 * MAX_VALUE_BYTES)
    throw new FieldError(field, msg('is longer than {limit} bytes', { limit: MAX_VALUE_BYTES }));
  return fromBase64(value.replace(/^base64:/, ''), field);
}

const ENTRY_FIELDS = new Set(['key', 'type', 'value']);

function readEntry(input: unknown, field: string): DataEntry {
  const fields = readObject(input, field);
  refuseUnknownFields(fields, ENTRY_FIELDS, `${field}.`);
  const { key, type, value } = fields;
  const valueField = `${field}.value`;
  if (typeof key !== 'string') throw new FieldError(`${field}.key`, msg('must be text'));
  switch (type) {
    case 'integer':
      return { key, type, value: readInt64(value, valueField) };
    case 'binary':
      return { key, type, value: readBinary(value, valueField) };
    case 'boolean':
      if (typeof value !== 'boolean')
        throw new FieldError(valueField, msg('must be true or false, without quotes'));
      return { key, type, value };
    case 'string':
      if (typeof value !== 'string') throw new FieldError(valueField, msg('must be text'));
      return { key, type, value };
    default:
      throw new FieldError(`${field}.type`, msg('must be integer, boolean, binary or string'));
  }
}

export function readData(value: unknown): DataEntry[] {
  if (value == null) return [];
  if (!Array.isArray(value))
    throw new FieldError('data', msg('must be a list of {shape}', { shape: '{ key, type, value }' }));
  checkEntryCount(value.length);
  return Array.from(value, (entry, index) => readEntry(entry, `data[${index}]`));
}
