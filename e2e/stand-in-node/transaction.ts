import bs58 from 'bs58';
import type { Signer } from './signatures';

export const ANCHOR = 15;
export const ISSUE = 16;
export const REVOKE = 17;

export const TYPE_NAMES = {
  [ANCHOR]: 'anchor',
  [ISSUE]: 'issue-association',
  [REVOKE]: 'revoke-association',
};

export type Entry = { key: string } & (
  | { type: 'integer'; value: bigint }
  | { type: 'boolean'; value: boolean }
  | { type: 'binary'; value: Buffer }
  | { type: 'string'; value: string }
);

export interface Envelope {
  version: number;
  sender: Signer;
  sponsor?: Signer;
  fee: bigint;
  timestamp: bigint;
  proofs: Uint8Array[];
}

export interface AssociationTransaction extends Envelope {
  type: typeof ISSUE | typeof REVOKE;
  associationType: bigint;
  recipient: string;
  /** A 0 in the JSON signs as no expiry, but counts as one long past until its block closes. */
  expires: bigint | undefined;
  subject: Uint8Array;
  data: Entry[];
}

export interface AnchorTransaction extends Envelope {
  type: typeof ANCHOR;
  anchors: Uint8Array[];
}

export type Transaction = AssociationTransaction | AnchorTransaction;

export type Identified<T extends Transaction = Transaction> = T & { id: string; body: Uint8Array };

export function entriesJson(entries: Entry[]): object[] {
  return entries.map(({ key, type, value }) => ({
    key,
    type,
    value: type === 'binary' ? `base64:${value.toString('base64')}` : value,
  }));
}

export function subjectText({ subject }: AssociationTransaction): string | undefined {
  return subject.length > 0 ? bs58.encode(subject) : undefined;
}

function signerJson(role: 'sender' | 'sponsor', signer: Signer): object {
  return {
    [role]: signer.address,
    [`${role}KeyType`]: signer.keyType,
    [`${role}PublicKey`]: bs58.encode(signer.publicKey),
  };
}

function contentJson(transaction: Transaction): object {
  if (transaction.type === ANCHOR) return { anchors: transaction.anchors.map((hash) => bs58.encode(hash)) };
  const { associationType, recipient, expires, data } = transaction;
  return {
    associationType,
    recipient,
    expires,
    subject: subjectText(transaction),
    data: data.length > 0 ? entriesJson(data) : undefined,
  };
}

export function transactionJson(transaction: Identified): object {
  const { type, version, id, sender, sponsor, fee, timestamp, proofs } = transaction;
  return {
    type,
    version,
    id,
    ...signerJson('sender', sender),
    ...(sponsor && signerJson('sponsor', sponsor)),
    fee,
    timestamp,
    ...contentJson(transaction),
    proofs: proofs.length > 0 ? proofs.map((proof) => bs58.encode(proof)) : undefined,
  };
}
