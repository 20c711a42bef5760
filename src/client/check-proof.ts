import { sha256 } from '@noble/hashes/sha2.js';
import { askNode } from '../proof/chain-word';
import { consultIssuerFile } from '../proof/file-word';
import { readProof } from '../proof/proof';
import { type Evidence, judge, judgeWithoutNode, type Status, voidFileNote } from '../proof/verdict';
import { parseAddress } from '../protocol/address';
import { FieldError, messageOf } from '../protocol/errors';
import type { DataEntryJson, TransactionJson } from '../protocol/json-types';
import { readObject, refuseUnknownFields } from '../protocol/json-values';
import { entryToJson, toJson } from '../protocol/json-write';
import { inEnglish, msg } from '../protocol/msg';

export interface CheckOptions {
  /** The URL of a node that the checker trusts. A proof never names one. */
  node?: string;
  /** The text of the issuer file. Fetch it yourself: one that the holder hands over may be old. */
  issuerFile?: string;
  /** The address that must have signed. Without it, anybody's association can be active. */
  issuer?: string;
  /** Its SHA-256 must be the subject. */
  document?: Uint8Array;
}

export interface ProofVerdict {
  /** Only `active` is a pass. */
  status: Status;
  reason: string;
  /** Absent when the status is `invalid`. */
  transaction?: TransactionJson;
  /** The real values of the private fields that the proof shows. */
  revealed: DataEntryJson[];
}

const OPTIONS = new Set(['node', 'issuerFile', 'issuer', 'document']);

function isoTime(ms: number): string {
  const date = new Date(ms);
  return Number.isNaN(date.getTime()) ? `${ms} ms` : date.toISOString();
}

function hashOf(document: unknown): Uint8Array {
  if (!(document instanceof Uint8Array)) throw new FieldError('document', msg('must be a Uint8Array'));
  return sha256(document);
}

async function check(proofOrLink: unknown, options: unknown): Promise<ProofVerdict> {
  const fields = readObject(options ?? {}, 'options');
  // A misspelt `issuer` must not let everybody in.
  refuseUnknownFields(fields, OPTIONS);
  const proof = readProof(proofOrLink);
  const evidence: Evidence = {
    issue: proof.signed.transaction,
    now: Date.now(),
    issuer: fields.issuer == null ? undefined : parseAddress(fields.issuer, 'issuer'),
    documentHash: fields.document == null ? undefined : hashOf(fields.document),
    file: fields.issuerFile == null ? undefined : consultIssuerFile(fields.issuerFile, proof),
  };
  const { issue, now, file } = evidence;
  const needsNode = fields.node != null && !judgeWithoutNode(evidence, isoTime);
  const chain = needsNode ? await askNode(fields.node, issue, (...args) => fetch(...args), now) : undefined;
  const { status, reason } = judge({ ...evidence, now: Date.now(), chain }, isoTime);
  if (status === 'invalid') return { status, reason: inEnglish(reason), revealed: [] };
  const notes = file?.kind === 'void' ? [voidFileNote(file.problem)] : [];
  return {
    status,
    reason: [reason, ...notes].map(inEnglish).join(' '),
    transaction: toJson(proof.signed),
    revealed: proof.revealed.map(({ entry }) => entryToJson(entry)),
  };
}

/** Never throws, and contacts nobody but the node that is named. */
export async function checkProof(proofOrLink: string, options?: CheckOptions): Promise<ProofVerdict> {
  try {
    return await check(proofOrLink, options);
  } catch (error) {
    return { status: 'invalid', reason: messageOf(error), revealed: [] };
  }
}
