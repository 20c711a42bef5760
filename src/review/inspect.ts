import { hexToBytes } from '@noble/hashes/utils.js';
import { fromBase58 } from '../protocol/bytes';
import { decodeBody, encodeBody, MAX_BODY_BYTES } from '../protocol/codec';
import { FieldError, WalletError } from '../protocol/errors';
import { readSignedTransaction } from '../protocol/json-read';
import { parseJson } from '../protocol/json-text';
import { readObject } from '../protocol/json-values';
import { toSigned } from '../protocol/json-write';
import { msg, type Msg } from '../protocol/msg';
import { type SignedTransaction, transactionId } from '../protocol/transaction';
import { idProblem, proofProblem } from '../protocol/verify';

export interface Inspection extends SignedTransaction {
  id: string;
  /** Why a node would not take it. Empty when its id and proofs hold. */
  problems: Msg[];
  /** The text to broadcast, when there is no problem. */
  json?: string;
}

/** Reads a transaction at once, and leaves the costly check of its proofs for when it is called. */
export type PendingInspection = () => Inspection;

function readJsonItem(value: unknown): PendingInspection {
  const outer = readObject(value, 'transaction');
  // The provider's result holds the transaction beside its id.
  const fields =
    outer.transaction == null ? outer : { ...readObject(outer.transaction, 'transaction'), id: outer.id };
  const signed = readSignedTransaction(fields);
  return () => {
    const id = transactionId(encodeBody(signed.transaction));
    const problems = [proofProblem(signed), idProblem(fields.id, signed.transaction)].filter(
      (problem) => problem !== undefined,
    );
    return { ...signed, id, problems, json: problems.length === 0 ? toSigned(id, signed).json : undefined };
  };
}

function readBody(text: string): PendingInspection {
  const compact = text.replace(/\s+/g, '');
  // A body's hex always has a 0 in its version byte, and base58 never has one.
  const hex = /^(?:0x)?([\da-f]+)$/i.exec(compact)?.[1];
  if (hex?.includes('0') && hex.length % 2 !== 0)
    throw new FieldError('body', msg('has an odd number of hex digits'));
  if (!hex && !/^[1-9A-HJ-NP-Za-km-z]+$/.test(compact))
    throw new FieldError('input', msg('is not JSON, hex or base58'));
  const body = hex?.includes('0') ? hexToBytes(hex) : fromBase58(compact, 'body', MAX_BODY_BYTES);
  const transaction = decodeBody(body);
  const problems = [msg('proofs: a body has none, so this shows only what a signature would say')];
  return () => ({ transaction, proofs: [], id: transactionId(body), problems });
}

/** Reads a transaction or a list of them as JSON, or one body as hex or base58. */
export function readForInspection(input: string, maxItems: number): PendingInspection[] {
  const text = input.trim();
  if (text === '') throw new FieldError('input', msg('is empty'));
  if (!/^[[{]/.test(text)) return [readBody(text)];
  const json = parseJson(text, 'input');
  if (!Array.isArray(json)) return [readJsonItem(json)];
  // The node's history comes as a list inside a list.
  const items: unknown[] = json.flat();
  if (items.length === 0 || items.length > maxItems)
    throw new FieldError('input', msg('must list 1 to {maxItems} transactions', { maxItems }));
  return items.map((item, index) => {
    try {
      return readJsonItem(item);
    } catch (error) {
      throw error instanceof WalletError
        ? new WalletError(
            error.code,
            msg('Item {number}: {problem}', { number: index + 1, problem: error.text }),
          )
        : error;
    }
  });
}
