import { hexToBytes } from '@noble/hashes/utils.js';
import { looksLikeJson, parseJsonItem, splitJsonItems } from '../files/json-items';
import { refusal } from '../files/refusal';
import { ADDRESS_BYTES } from '../protocol/address';
import { decodeBody, MAX_BODY_BYTES } from '../protocol/body-read';
import { fromBase58 } from '../protocol/bytes';
import { encodeBody } from '../protocol/codec';
import { FieldError, WalletError } from '../protocol/errors';
import { readSignedTransaction } from '../protocol/json-read';
import { type Fields, readObject } from '../protocol/json-values';
import { toSigned } from '../protocol/json-write';
import { msg, type Msg } from '../protocol/msg';
import { ISSUE, REVOKE, type SignedTransaction, transactionId } from '../protocol/transaction';
import { idProblem, proofProblem } from '../protocol/verify';
import { type OnProgress, proofProblems } from '../protocol/verify-many';

const ID_BYTES = 32;
/** Room for a body in hex with a space after each byte, and for line ends. */
const MAX_BODY_TEXT = 8 * MAX_BODY_BYTES;

export interface Inspection extends SignedTransaction {
  id: string;
  /** Why a node would not take it. Empty when its id and proofs hold. */
  problems: Msg[];
  /** The text to broadcast, when there is no problem. */
  json?: string;
}

/** A transaction as it was read, before the costly check of its proofs. */
export interface PendingInspection extends SignedTransaction {
  statedId?: unknown;
  /** It was given as a bare body. */
  body?: Uint8Array;
}

function readJsonItem(value: unknown): PendingInspection {
  const outer = readObject(value, 'transaction');
  // The provider's result holds the transaction beside its id.
  const fields =
    outer.transaction == null ? outer : { ...readObject(outer.transaction, 'transaction'), id: outer.id };
  return { ...readSignedTransaction(fields), statedId: fields.id };
}

function inspectionOf(
  { statedId, body, ...signed }: PendingInspection,
  proofFault: Msg | undefined,
): Inspection {
  if (body)
    return {
      ...signed,
      id: transactionId(body),
      problems: [msg('proofs: a body has none, so this shows only what a signature would say')],
    };
  const id = transactionId(encodeBody(signed.transaction));
  const problems = [proofFault, statedId === id ? undefined : idProblem(statedId, signed.transaction)].filter(
    (problem) => problem !== undefined,
  );
  return { ...signed, id, problems, json: problems.length === 0 ? toSigned(id, signed).json : undefined };
}

export async function inspectAll(
  pending: readonly PendingInspection[],
  onProgress?: OnProgress,
): Promise<Inspection[]> {
  const faults = await proofProblems(pending, onProgress);
  return pending.map((item, index) => inspectionOf(item, faults[index]));
}

function readBody(text: string): PendingInspection {
  if (text.length > MAX_BODY_TEXT)
    throw new FieldError('body', msg('is longer than {limit} bytes', { limit: MAX_BODY_BYTES }));
  const compact = text.replace(/\s+/g, '');
  // A body's hex always has a 0 in its version byte, and base58 never has one.
  const hex = /^(?:0x)?([\da-f]+)$/i.exec(compact)?.[1];
  if (hex?.includes('0') && hex.length % 2 !== 0)
    throw new FieldError('body', msg('has an odd number of hex digits'));
  if (!hex && !/^[1-9A-HJ-NP-Za-km-z]+$/.test(compact))
    throw new FieldError('input', msg('is not JSON, hex or base58'));
  const body = hex?.includes('0') ? hexToBytes(hex) : fromBase58(compact, 'body', MAX_BODY_BYTES);
  return { transaction: decodeBody(body), proofs: [], body };
}

export type InspectorInput =
  /** `skipped` counts the transactions of other types, which an account's history mixes in. */
  { kind: 'transactions'; pending: PendingInspection[]; skipped: number } | { kind: 'id'; id: string };

function isOtherType(value: unknown): boolean {
  const type = (value as { type?: unknown } | null)?.type;
  const number = typeof type === 'string' && /^\d+$/.test(type) ? Number(type) : type;
  return Number.isInteger(number) && number !== ISSUE && number !== REVOKE;
}

/** No body is as short as 32 bytes. An explorer's link ends in the id. */
function idIn(text: string): string | undefined {
  if (text.length > 300) return undefined;
  const id = /^["']?(?:https?:\/\/\S+\/)?([1-9A-HJ-NP-Za-km-z]{32,44})\/?["']?$/.exec(text)?.[1];
  if (id === undefined) return undefined;
  const { length } = fromBase58(id, 'id', 44);
  if (length === ADDRESS_BYTES)
    throw refusal(msg('This is an address. Paste a transaction, or the id of one.'));
  return length === ID_BYTES ? id : undefined;
}

function readList(text: string, maxItems: number): InspectorInput {
  const items = splitJsonItems(text, maxItems + 1);
  if (items.length === 0 || items.length > maxItems)
    throw new FieldError('input', msg('must list 1 to {maxItems} transactions', { maxItems }));
  const pending = items.flatMap((item, index) => {
    const value = parseJsonItem(item);
    if (items.length === 1) return readJsonItem(value);
    try {
      return isOtherType(value) ? [] : readJsonItem(value);
    } catch (error) {
      if (!(error instanceof WalletError)) throw error;
      const values = { number: index + 1, line: item.line, problem: error.text };
      throw new WalletError(error.code, msg('Item {number}, line {line}: {problem}', values));
    }
  });
  if (pending.length === 0) throw refusal(msg('None of these transactions is an association.'));
  return { kind: 'transactions', pending, skipped: items.length - pending.length };
}

/** Reads a transaction or a list of them as JSON, one body as hex or base58, or an id. */
export function readForInspection(input: string, maxItems: number): InspectorInput {
  const text = input.trim();
  if (text === '') throw new FieldError('input', msg('is empty'));
  if (/^[[{]/.test(text) || looksLikeJson(text)) return readList(input, maxItems);
  const id = idIn(text);
  return id === undefined
    ? { kind: 'transactions', pending: [readBody(text)], skipped: 0 }
    : { kind: 'id', id };
}

/** Checks a node's answer against the id that was asked for. Undefined for another type of transaction. */
export function inspectMined(json: Fields, id: string): Inspection | undefined {
  if (isOtherType(json)) return undefined;
  const pending = readJsonItem({ ...json, id });
  return inspectionOf(pending, proofProblem(pending));
}
