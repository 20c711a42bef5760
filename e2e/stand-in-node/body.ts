import bs58 from 'bs58';
import { KEY_TYPES } from './signatures';
import { type Entry, ISSUE, type Transaction } from './transaction';

function integer(length: number, value: bigint | number): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(BigInt(value));
  return bytes.subarray(8 - length);
}

function sized(bytes: Uint8Array): Uint8Array[] {
  return [integer(2, bytes.length), bytes];
}

function taggedValue(entry: Entry): Uint8Array[] {
  switch (entry.type) {
    case 'integer':
      return [Buffer.of(0), integer(8, entry.value)];
    case 'boolean':
      return [Buffer.of(1, Number(entry.value))];
    case 'binary':
      return [Buffer.of(2), ...sized(entry.value)];
    case 'string':
      return [Buffer.of(3), ...sized(Buffer.from(entry.value))];
  }
}

export function entriesBytes(entries: Entry[]): Buffer {
  return Buffer.concat(entries.flatMap((entry) => [...sized(Buffer.from(entry.key)), ...taggedValue(entry)]));
}

export function bodyBytes(transaction: Transaction, networkId: string): Buffer {
  const { type, version, sender, associationType, subject, data } = transaction;
  const start = Buffer.of(type, version, networkId.charCodeAt(0));
  const timestamp = integer(8, transaction.timestamp);
  const fee = integer(8, transaction.fee);
  const recipient = bs58.decode(transaction.recipient);
  const target =
    version === 4 ? [integer(8, associationType), recipient] : [recipient, integer(4, associationType)];

  if (version === 1) {
    const flaggedSubject = subject.length > 0 ? [Buffer.of(1), ...sized(subject)] : [Buffer.of(0)];
    return Buffer.concat([start, sender.publicKey, ...target, ...flaggedSubject, timestamp, fee]);
  }
  const head = [start, timestamp, Buffer.of(KEY_TYPES[sender.keyType].id), sender.publicKey, fee];
  const expires = type === ISSUE ? [integer(8, transaction.expires)] : [];
  const entries = type === ISSUE && version === 4 ? [integer(2, data.length), entriesBytes(data)] : [];
  return Buffer.concat([...head, ...target, ...expires, ...sized(subject), ...entries]);
}
