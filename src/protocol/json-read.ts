import { addressOf, networkOf, parseAddress } from './address';
import { equalBytes } from './bytes';
import { FieldError } from './errors';
import { parseJson } from './json-text';
import {
  type Fields,
  readBase58,
  readData,
  readInt64,
  readKeyType,
  readObject,
  readPublicKey,
  readSubject,
  readTime,
  refuseUnknownFields,
} from './json-values';
import { type PublicKey, SIGNATURE_BYTES } from './key-types';
import { msg } from './msg';
import { parseNetworkId } from './network';
import { checkRules } from './rules';
import {
  type DataEntry,
  type Identifier,
  ISSUE,
  parseType,
  parseVersion,
  type SignedTransaction,
  type Transaction,
  type Version,
} from './transaction';

const KNOWN_FIELDS = new Set([
  ...['type', 'version', 'timestamp', 'fee', 'proofs'],
  ...['sender', 'senderKeyType', 'senderPublicKey', 'sponsor', 'sponsorKeyType', 'sponsorPublicKey'],
  ...['recipient', 'associationType', 'subject', 'expires', 'data'],
  // Older names.
  ...['party', 'assocType', 'hash'],
  // The node adds these.
  ...['id', 'height', 'blockSignature', 'effectiveFee', 'effectiveSponsor'],
]);

/** What an association says, apart from who sends it, when and for what fee. */
export type Statement = Identifier & ({ type: 16; expires: bigint; data: DataEntry[] } | { type: 17 });

export interface Envelope extends PublicKey {
  version: Version;
  networkId: string;
  timestamp: bigint;
  fee: bigint;
}

/** Checks the type first, so that a transfer is named as such and not by its first unknown field. */
export function readTransactionFields(input: unknown): Fields {
  const fields = readObject(input, 'transaction');
  parseType(readInt64(fields.type, 'type'));
  refuseUnknownFields(fields, KNOWN_FIELDS);
  return fields;
}

function readEitherName<T extends string | bigint | Uint8Array>(
  fields: Fields,
  [name, olderName]: [string, string],
  read: (value: unknown, field: string) => T,
): T | undefined {
  const [value, older] = [name, olderName].map((field) => {
    const given = fields[field] == null ? undefined : read(fields[field], field);
    return given instanceof Uint8Array && given.length === 0 ? undefined : given;
  });
  if (value === undefined || older === undefined) return value ?? older;
  const agree = value instanceof Uint8Array ? equalBytes(value, older as Uint8Array) : value === older;
  if (!agree)
    throw new FieldError(olderName, msg('is the older name of {name}, and the two differ', { name }));
  return value;
}

export function readStatement(fields: Fields, networkId: string): Statement {
  const type = parseType(readInt64(fields.type, 'type'));
  const recipient = readEitherName(fields, ['recipient', 'party'], (value, field) =>
    parseAddress(value, field, networkId),
  );
  if (recipient === undefined) throw new FieldError('recipient', msg('is missing'));
  const associationType = readEitherName(fields, ['associationType', 'assocType'], readInt64);
  if (associationType === undefined) throw new FieldError('associationType', msg('is missing'));
  const subject = readEitherName(fields, ['subject', 'hash'], readSubject) ?? new Uint8Array();
  const expires = readTime(fields.expires ?? 0, 'expires');
  const data = readData(fields.data);
  if (type === ISSUE) return { type, recipient, associationType, subject, expires, data };
  if (expires !== 0n) throw new FieldError('expires', msg('cannot be given on a revoke'));
  if (data.length > 0) throw new FieldError('data', msg('cannot be given on a revoke'));
  return { type, recipient, associationType, subject };
}

export function assemble(statement: Statement, envelope: Envelope): Transaction {
  const { keyType, publicKey, ...rest } = envelope;
  const transaction = { ...statement, ...rest, senderKeyType: keyType, senderPublicKey: publicKey };
  checkRules(transaction);
  return transaction;
}

export function readProofs(value: unknown): Uint8Array[] {
  if (value == null) return [];
  if (!Array.isArray(value) || value.length > 8)
    throw new FieldError('proofs', msg('must be a list of one or two proofs'));
  return Array.from(value, (proof, index) => readBase58(proof, `proofs[${index}]`, SIGNATURE_BYTES));
}

function readParty(fields: Fields, role: 'sender' | 'sponsor', networkId: string): PublicKey {
  const keyType = readKeyType(fields[`${role}KeyType`] ?? 'ed25519', `${role}KeyType`);
  const publicKey = readPublicKey(fields[`${role}PublicKey`], `${role}PublicKey`, keyType);
  if (
    fields[role] != null &&
    parseAddress(fields[role], role, networkId) !== addressOf(publicKey, networkId)
  ) {
    throw new FieldError(role, msg('is not the address of {key}', { key: `${role}PublicKey` }));
  }
  return { keyType, publicKey };
}

export function namesSponsor(fields: Fields): boolean {
  return fields.sponsor != null || fields.sponsorPublicKey != null;
}

function readNetworkId(fields: Fields): string {
  const field = ['sender', 'recipient', 'party'].find((name) => fields[name] != null);
  if (!field) throw new FieldError('recipient', msg('is missing'));
  return parseNetworkId(networkOf(parseAddress(fields[field], field)), `${field}'s network`);
}

/** Turns JSON text, or an object with `toJSON()`, into the plain value that it stands for. */
export function plainJson(input: unknown): unknown {
  if (typeof input === 'string') return parseJson(input, 'transaction');
  const toJSON: unknown = (input as { toJSON?: unknown } | null | undefined)?.toJSON;
  return typeof toJSON === 'function' ? toJSON.call(input) : input;
}

/** Reads a complete transaction in the node's JSON. It fills in nothing and does not check the proofs. */
export function readSignedTransaction(input: unknown): SignedTransaction {
  const fields = readTransactionFields(plainJson(input));
  const networkId = readNetworkId(fields);
  const transaction = assemble(readStatement(fields, networkId), {
    ...readParty(fields, 'sender', networkId),
    version: parseVersion(readInt64(fields.version, 'version')),
    networkId,
    timestamp: readInt64(fields.timestamp, 'timestamp'),
    fee: readInt64(fields.fee, 'fee'),
  });
  const proofs = readProofs(fields.proofs);
  if (!namesSponsor(fields)) return { transaction, proofs };
  if (transaction.version === 1) throw new FieldError('sponsor', msg('cannot be given in version 1'));
  return { transaction, proofs, sponsor: readParty(fields, 'sponsor', networkId) };
}
