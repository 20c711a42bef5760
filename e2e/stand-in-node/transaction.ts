import bs58 from 'bs58';
import type { Signer } from './signatures';

export const ISSUE = 16;
export const REVOKE = 17;

export type Entry = { key: string } & (
  | { type: 'integer'; value: bigint }
  | { type: 'boolean'; value: boolean }
  | { type: 'binary'; value: Buffer }
  | { type: 'string'; value: string }
);

export interface Transaction {
  type: typeof ISSUE | typeof REVOKE;
  version: number;
  sender: Signer;
  sponsor?: Signer;
  fee: bigint;
  timestamp: bigint;
  associationType: bigint;
  recipient: string;
  /** 0 for none, and in a revoke. */
  expires: bigint;
  subject: Uint8Array;
  data: Entry[];
  proofs: Uint8Array[];
}

export interface Accepted extends Transaction {
  id: string;
}

export function entriesJson(entries: Entry[]): object[] {
  return entries.map(({ key, type, value }) => ({
    key,
    type,
    value: type === 'binary' ? `base64:${value.toString('base64')}` : value,
  }));
}

export function subjectText({ subject }: Transaction): string | undefined {
  return subject.length > 0 ? bs58.encode(subject) : undefined;
}

function signerJson(role: 'sender' | 'sponsor', signer: Signer): object {
  return {
    [role]: signer.address,
    [`${role}KeyType`]: signer.keyType,
    [`${role}PublicKey`]: bs58.encode(signer.publicKey),
  };
}

export function transactionJson(accepted: Accepted): object {
  const { type, version, id, sender, sponsor, fee, timestamp, associationType, recipient } = accepted;
  return {
    type,
    version,
    id,
    ...signerJson('sender', sender),
    ...(sponsor && signerJson('sponsor', sponsor)),
    fee,
    timestamp,
    associationType,
    recipient,
    expires: accepted.expires || undefined,
    subject: subjectText(accepted),
    data: accepted.data.length > 0 ? entriesJson(accepted.data) : undefined,
    proofs: accepted.proofs.map((proof) => bs58.encode(proof)),
  };
}
