import { type Address, addressOf } from './address';
import { toBase58, toHex } from './bytes';
import * as ErrorCode from './error-codes';
import { FieldError, WalletError } from './errors';
import { blake2b256 } from './hash';
import type { KeyType, PublicKey } from './key-types';
import { msg } from './msg';

export const ISSUE = 16;
export const REVOKE = 17;

export type Version = 1 | 3 | 4;
export const VERSIONS: readonly Version[] = [1, 3, 4];

export type DataEntry =
  | { key: string; type: 'integer'; value: bigint }
  | { key: string; type: 'boolean'; value: boolean }
  | { key: string; type: 'binary'; value: Uint8Array }
  | { key: string; type: 'string'; value: string };

/** A private field's commitment looks like any other 32-byte hash. */
export function mayBeCommitment(entry: DataEntry): entry is Extract<DataEntry, { type: 'binary' }> {
  return entry.type === 'binary' && entry.value.length === 32;
}

/** What tells one of a sender's associations from another. */
export interface Identifier {
  recipient: Address;
  associationType: bigint;
  /** Empty when there is none. */
  subject: Uint8Array;
}

interface CommonFields extends Identifier {
  version: Version;
  networkId: string;
  /** Milliseconds since 1970. */
  timestamp: bigint;
  senderKeyType: KeyType;
  senderPublicKey: Uint8Array;
  /** A ceiling, in 10^-8 LTO. */
  fee: bigint;
  /** Version 1 can flag a subject and leave it empty. The node's JSON cannot say that. */
  flagsEmptySubject?: true;
}

export interface Issue extends CommonFields {
  type: typeof ISSUE;
  /** Milliseconds since 1970, or 0 for never. */
  expires: bigint;
  data: DataEntry[];
}

export interface Revoke extends CommonFields {
  type: typeof REVOKE;
}

export type Transaction = Issue | Revoke;

export interface SignedTransaction {
  transaction: Transaction;
  /** The fee payer. It is outside the body and does not change the id. */
  sponsor?: PublicKey;
  proofs: Uint8Array[];
}

export function transactionId(body: Uint8Array): string {
  return toBase58(blake2b256(body));
}

export function senderOf(transaction: Transaction): Address {
  return addressOf(transaction.senderPublicKey, transaction.networkId);
}

export function identifierKey({ recipient, associationType, subject }: Identifier): string {
  return `${recipient}/${associationType}/${toHex(subject)}`;
}

/** Tells an association from all others, whoever sent them. */
export function associationKey(association: Identifier & { sender: Address }): string {
  return `${association.sender}/${identifierKey(association)}`;
}

export function hasExpired({ expires }: { expires: bigint }, now: number): boolean {
  return expires !== 0n && expires <= now;
}

export function parseType(value: number | bigint | undefined): Transaction['type'] {
  const type = Number(value);
  if (type === ISSUE || type === REVOKE) return type;
  throw new WalletError(
    ErrorCode.Unsupported,
    msg('type: {type} is not an association; this wallet signs only types 16 (issue) and 17 (revoke)', {
      type,
    }),
  );
}

export function parseVersion(value: number | bigint | undefined): Version {
  const version = VERSIONS.find((known) => known === Number(value));
  if (!version) throw new FieldError('version', msg('must be 1, 3 or 4'));
  return version;
}
