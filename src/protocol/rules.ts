import { toUtf8 } from './bytes';
import { FieldError, quote } from './errors';
import { encodedDataBytes } from './layouts';
import { msg } from './msg';
import { type DataEntry, ISSUE, type Transaction } from './transaction';

export const MAX_SUBJECT_BYTES = 256;
export const MAX_ENTRIES = 100;
const MAX_DATA_BYTES = 10_240;
const MAX_KEY_LENGTH = 100;
export const MAX_VALUE_BYTES = 1024;

export function checkEntry(entry: DataEntry, field: string): void {
  if (entry.key.length < 1 || entry.key.length > MAX_KEY_LENGTH) {
    throw new FieldError(
      `${field}.key`,
      msg('must be 1 to {limit} characters long', { limit: MAX_KEY_LENGTH }),
    );
  }
  // A lone surrogate would be signed as U+FFFD, which is not what was asked for.
  const notUnicode = msg('holds a lone surrogate, which UTF-8 cannot express');
  if (!entry.key.isWellFormed()) throw new FieldError(`${field}.key`, notUnicode);
  if (entry.type === 'string' && !entry.value.isWellFormed())
    throw new FieldError(`${field}.value`, notUnicode);
  if (entry.type !== 'string' && entry.type !== 'binary') return;
  const size = (entry.type === 'string' ? toUtf8(entry.value) : entry.value).length;
  if (size > MAX_VALUE_BYTES) {
    throw new FieldError(
      `${field}.value`,
      msg('is {size} bytes, and the limit is {limit}', { size, limit: MAX_VALUE_BYTES }),
    );
  }
}

export function checkEntryCount(count: number): void {
  if (count > MAX_ENTRIES)
    throw new FieldError(
      'data',
      msg('has {count} entries, and the limit is {limit}', { count, limit: MAX_ENTRIES }),
    );
}

function checkData(data: readonly DataEntry[]): void {
  checkEntryCount(data.length);
  const keys = new Set<string>();
  data.forEach((entry, index) => {
    checkEntry(entry, `data[${index}]`);
    if (keys.has(entry.key))
      throw new FieldError(`data[${index}].key`, msg('{key} is used twice', { key: quote(entry.key) }));
    keys.add(entry.key);
  });
  const size = encodedDataBytes(data);
  if (size > MAX_DATA_BYTES)
    throw new FieldError(
      'data',
      msg('is {size} bytes, and the limit is {limit}', { size, limit: MAX_DATA_BYTES }),
    );
}

/** The node's rules that need no chain state. The recipient is checked where it is parsed. */
export function checkRules(transaction: Transaction): void {
  const { version, associationType, senderKeyType, subject } = transaction;
  if (version === 1 && senderKeyType !== 'ed25519') {
    throw new FieldError(
      'version',
      msg('1 has room only for an ed25519 key, and this is {senderKeyType}; use 3 or 4', { senderKeyType }),
    );
  }
  if (version < 4 && BigInt.asIntN(32, associationType) !== associationType) {
    throw new FieldError(
      'associationType',
      msg('must fit 32 bits in version {version}; use version 4', { version }),
    );
  }
  if (subject.length > MAX_SUBJECT_BYTES) {
    throw new FieldError(
      'subject',
      msg('is {size} bytes, and the limit is {limit}', { size: subject.length, limit: MAX_SUBJECT_BYTES }),
    );
  }
  if (transaction.fee <= 0n) throw new FieldError('fee', msg('must be above 0'));
  if (transaction.type !== ISSUE) return;
  if (version === 1 && transaction.expires !== 0n) {
    throw new FieldError('expires', msg('cannot be given in version 1, which has no expiry; use 3 or 4'));
  }
  if (transaction.data.length === 0) return;
  if (version < 4)
    throw new FieldError('data', msg('cannot be given in version {version}; use version 4', { version }));
  checkData(transaction.data);
}
