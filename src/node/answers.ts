import type { Address } from '../protocol/address';
import { FieldError } from '../protocol/errors';
import { readData, readInt64, readObject, readSubject } from '../protocol/json-values';
import { parseType } from '../protocol/rules';
import type { DataEntry, Identifier } from '../protocol/transaction';

export interface Association extends Identifier {
  sender: Address;
  /** For an active association, the time of the block that holds its latest issue. */
  timestamp: bigint;
  /** 0 for never. */
  expires: bigint;
  data: DataEntry[];
}

export interface Associations {
  outgoing: Association[];
  incoming: Association[];
}

/** A mined issue or revoke. */
export interface HistoryEvent extends Association {
  id: string;
  type: 16 | 17;
  height: number;
}

export interface Refusal {
  error: number;
  message: string;
}

export function readList(value: unknown, field: string): unknown[] {
  if (!Array.isArray(value)) throw new FieldError(field, 'must be a list');
  return value;
}

export function readAtLeast(value: unknown, field: string, minimum: bigint): bigint {
  const integer = readInt64(value, field);
  if (integer < minimum) throw new FieldError(field, `must be at least ${minimum}`);
  return integer;
}

/** Checks the form only: checksums of a long list would stall the window, and signing checks them. */
export function readAddress(value: unknown, field: string): Address {
  if (typeof value !== 'string' || !/^[1-9A-HJ-NP-Za-km-z]{35}$/.test(value)) {
    throw new FieldError(field, 'is not an address');
  }
  return value as Address;
}

function readAssociation(value: unknown, typeField: 'type' | 'associationType'): Association {
  const fields = readObject(value, 'association');
  return {
    sender: readAddress(fields.sender, 'sender'),
    recipient: readAddress(fields.recipient ?? fields.party, 'recipient'),
    associationType: readInt64(fields[typeField], typeField),
    subject: readSubject(fields.subject ?? fields.hash ?? '', 'subject'),
    timestamp: readInt64(fields.timestamp, 'timestamp'),
    expires: readInt64(fields.expires ?? 0, 'expires'),
    data: readData(fields.data),
  };
}

export function readAssociations(json: unknown, address: Address): Associations {
  const fields = readObject(json, 'answer');
  const read = (direction: keyof Associations, role: 'sender' | 'recipient'): Association[] => {
    const list = readList(fields[direction], direction).map((item) => readAssociation(item, 'type'));
    if (list.some((item) => item[role] !== address))
      throw new FieldError(direction, "lists another account's");
    return list;
  };
  return { outgoing: read('outgoing', 'sender'), incoming: read('incoming', 'recipient') };
}

export function readHeight(json: unknown, id: string): number {
  const fields = readObject(json, 'answer');
  if (fields.id !== id) throw new FieldError('id', 'is that of another transaction');
  return Number(readAtLeast(fields.height, 'height', 1n));
}

export function readHistory(json: unknown): HistoryEvent[] {
  return readList(readList(json, 'answer')[0], 'answer[0]').map((item) => {
    const { id, type } = readObject(item, 'transaction');
    if (typeof id !== 'string' || !/^\w{32,44}$/.test(id))
      throw new FieldError('id', 'is not a transaction id');
    const event = { id, type: parseType(readInt64(type, 'type')), height: readHeight(item, id) };
    return { ...readAssociation(item, 'associationType'), ...event };
  });
}

export function readRefusal(json: unknown): Refusal {
  const { error, message } = readObject(json, 'answer');
  if (typeof message !== 'string') throw new FieldError('message', 'is missing');
  return { error: Number(readInt64(error, 'error')), message: message.slice(0, 500) };
}
