import type { Address } from '../protocol/address';
import { FieldError } from '../protocol/errors';
import { type Fields, readData, readInt64, readObject, readSubject } from '../protocol/json-values';
import { msg } from '../protocol/msg';
import { type DataEntry, type Identifier, ISSUE, REVOKE } from '../protocol/transaction';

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
  if (!Array.isArray(value)) throw new FieldError(field, msg('must be a list'));
  return value;
}

export function readAtLeast(value: unknown, field: string, minimum: bigint): bigint {
  const integer = readInt64(value, field);
  if (integer < minimum)
    throw new FieldError(field, msg('must be at least {minimum}', { minimum: String(minimum) }));
  return integer;
}

/** Checks the form only: checksums of a long list would stall the window, and signing checks them. */
export function readAddress(value: unknown, field: string): Address {
  if (typeof value !== 'string' || !/^[1-9A-HJ-NP-Za-km-z]{35}$/.test(value)) {
    throw new FieldError(field, msg('is not an address'));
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
      throw new FieldError(direction, msg("lists another account's"));
    return list;
  };
  return { outgoing: read('outgoing', 'sender'), incoming: read('incoming', 'recipient') };
}

export function readOwnId(json: unknown, id: string): Fields {
  const fields = readObject(json, 'answer');
  if (fields.id !== id) throw new FieldError('id', msg('is that of another transaction'));
  return fields;
}

export function readHeight(json: unknown, id: string): number {
  return Number(readAtLeast(readOwnId(json, id).height, 'height', 1n));
}

export interface HistoryPage {
  events: HistoryEvent[];
  /** With the transactions of other types, which the open block gives whatever was asked. */
  length: number;
}

function readTransactions(json: unknown): Fields[] {
  return readList(readList(json, 'answer')[0], 'answer[0]').map((item) => readObject(item, 'transaction'));
}

export const readSenders = (json: unknown): unknown[] => readTransactions(json).map(({ sender }) => sender);

export function readHistoryPage(json: unknown): HistoryPage {
  const transactions = readTransactions(json);
  const events = transactions.flatMap((item): HistoryEvent[] => {
    const { id, type } = item;
    if (type !== ISSUE && type !== REVOKE) return [];
    if (typeof id !== 'string' || !/^\w{32,44}$/.test(id))
      throw new FieldError('id', msg('is not a transaction id'));
    return [{ ...readAssociation(item, 'associationType'), id, type, height: readHeight(item, id) }];
  });
  return { events, length: transactions.length };
}

export function readRefusal(json: unknown): Refusal {
  const { error, message } = readObject(json, 'answer');
  if (typeof message !== 'string') throw new FieldError('message', msg('is missing'));
  // Some refusals end with the whole transaction.
  return {
    error: Number(readInt64(error, 'error')),
    message: message.replace(/ for \{.*/s, '').slice(0, 500),
  };
}
