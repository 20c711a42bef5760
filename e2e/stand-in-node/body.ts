import bs58 from 'bs58';
import { digest } from './addresses';
import { KEY_TYPES } from './signatures';
import { ANCHOR, type Entry, type Identified, ISSUE, type Transaction } from './transaction';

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

function bodyBytes(transaction: Transaction, networkId: string): Buffer {
  const { type, version, sender } = transaction;
  const start = Buffer.of(type, version, networkId.charCodeAt(0));
  const timestamp = integer(8, transaction.timestamp);
  const fee = integer(8, transaction.fee);
  const head = [start, timestamp, Buffer.of(KEY_TYPES[sender.keyType].id), sender.publicKey, fee];
  if (type === ANCHOR) {
    const { anchors } = transaction;
    return Buffer.concat([...head, integer(2, anchors.length), ...anchors.flatMap(sized)]);
  }

  const { associationType, subject, data } = transaction;
  const recipient = bs58.decode(transaction.recipient);
  const target =
    version === 4 ? [integer(8, associationType), recipient] : [recipient, integer(4, associationType)];
  if (version === 1) {
    const flaggedSubject = subject.length > 0 ? [Buffer.of(1), ...sized(subject)] : [Buffer.of(0)];
    return Buffer.concat([start, sender.publicKey, ...target, ...flaggedSubject, timestamp, fee]);
  }
  const expires = type === ISSUE ? [integer(8, transaction.expires ?? 0)] : [];
  const entries = type === ISSUE && version === 4 ? [integer(2, data.length), entriesBytes(data)] : [];
  return Buffer.concat([...head, ...target, ...expires, ...sized(subject), ...entries]);
}

export function identify(transaction: Transaction, networkId: string): Identified {
  const body = bodyBytes(transaction, networkId);
  return { ...transaction, body, id: bs58.encode(digest(body)) };
}
