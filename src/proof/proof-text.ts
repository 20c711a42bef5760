// The outer form of a proof: lto1.PAYLOAD.CHECKSUM. docs/proofs.md describes it.
import { sha256 } from '@noble/hashes/sha2.js';
import { base64urlnopad } from '@scure/base';
import { toHex, toUtf8 } from '../protocol/bytes';
import { FieldError } from '../protocol/errors';
import { type Msg, msg } from '../protocol/msg';

const VERSION = 'lto1';

/** The largest issue with all its fields revealed is below this. */
export const MAX_PROOF_LENGTH = 200_000;
/** Of a link or a mail that holds a proof. */
export const MAX_SURROUNDING_LENGTH = 1_000_000;

/** What mail programs put into a long line: breaks, quote marks, quoted-printable's = and invisible characters. */
const WRAPPING = /(?:=\r?\n|[\s>|\p{Cf}])+/gu;
const PROOF = /l ?t ?o ?1 ?\.([\w -]+)\.((?: ?[\da-f]){8})(?![\dA-Za-z])/g;
const PROOF_START = /(?:^|[\s#<"'(>]|%23)lto(\d{1,3})\./;

export const proofError = (reason: Msg): FieldError => new FieldError(msg('Proof'), reason);

/** It tells damage on the way from forgery, and marks the end. It is no protection: anyone can compute it. */
const checksumOf = (payload: string): string => toHex(sha256(toUtf8(`${VERSION}.${payload}`))).slice(0, 8);

export function wrapPayload(bytes: Uint8Array): string {
  const payload = base64urlnopad.encode(bytes);
  return `${VERSION}.${payload}.${checksumOf(payload)}`;
}

function withoutPercentEscapes(text: string): string {
  return text.replace(/(?:%[\da-f]{2}){1,99}/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Tells a proof, whole or not, from a transaction's JSON, hex or base58. */
export const looksLikeProof = (text: string): boolean => !/^\s*[[{]/.test(text) && PROOF_START.test(text);

function whyNoProof(text: string): Msg {
  const version = PROOF_START.exec(text.slice(text.indexOf('#') + 1))?.[1];
  if (version === undefined)
    return msg('was not found in this text; a proof starts with {start}', { start: `${VERSION}.` });
  return version === '1'
    ? msg('is cut short or damaged; copy all of it again')
    : msg('has format {version}, which this version cannot read', { version });
}

/** Finds the one proof in a link or a mail, however that was wrapped or quoted. */
export function findPayload(input: unknown): Uint8Array {
  if (typeof input !== 'string') throw proofError(msg('must be text'));
  const tooLong = (limit: number): FieldError =>
    proofError(msg('is longer than {limit} characters', { limit }));
  if (input.length > MAX_SURROUNDING_LENGTH) throw tooLong(MAX_SURROUNDING_LENGTH);
  const text = withoutPercentEscapes(input).replace(WRAPPING, ' ');
  const [payload, another] = new Set(
    [...text.matchAll(PROOF)].flatMap(([, spaced = '', checksum = '']) => {
      const joined = spaced.replaceAll(' ', '');
      return checksumOf(joined) === checksum.replaceAll(' ', '') ? [joined] : [];
    }),
  );
  if (payload === undefined) throw proofError(whyNoProof(text));
  if (another !== undefined) throw proofError(msg('is one of several in this text; check one at a time'));
  if (payload.length > MAX_PROOF_LENGTH) throw tooLong(MAX_PROOF_LENGTH);
  try {
    return base64urlnopad.decode(payload);
  } catch {
    throw proofError(msg('is not base64'));
  }
}

/** No server sees what follows the #. */
export const linkTo = (verifier: string, proof: string): string => `${verifier.replace(/#.*/s, '')}#${proof}`;
