import { base58, base64, base64nopad } from '@scure/base';
import bs58 from 'bs58';
import { utils } from 'micro-packed';
import { type Field, FieldError } from './errors';
import { msg } from './msg';

export { bytesToHex as toHex } from '@noble/hashes/utils.js';

/** Not in constant time, so not for a secret that others can guess at. */
export const { equalBytes } = utils;

const encoder = new TextEncoder();
// By default a decoder drops a leading U+FEFF, and the text would no longer be what was signed.
const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function toUtf8(text: string): Uint8Array<ArrayBuffer> {
  return encoder.encode(text);
}

/** The text that these bytes spell, or undefined when they are not UTF-8. */
export function fromUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

const MAX_SCURE_BYTES = 1024;

/** bs58 takes three times as long, and its strings hold 30 times their size in memory. But it has no limit. */
export function toBase58(bytes: Uint8Array): string {
  return (bytes.length <= MAX_SCURE_BYTES ? base58 : bs58).encode(bytes);
}

const BASE58_CHARACTERS_PER_BYTE = Math.log(256) / Math.log(58);

/** Takes a limit because base58 is quadratic: the length is checked before any decoding. */
export function fromBase58(text: string, field: Field, maxBytes: number): Uint8Array {
  const tooLong = (): FieldError =>
    new FieldError(field, msg('is longer than {limit} bytes', { limit: maxBytes }));
  if (text.length > Math.ceil(maxBytes * BASE58_CHARACTERS_PER_BYTE)) throw tooLong();
  const bytes = bs58.decodeUnsafe(text);
  if (!bytes)
    throw new FieldError(
      field,
      msg('is not base58, which has only letters and digits, without 0, O, I and l'),
    );
  if (bytes.length > maxBytes) throw tooLong();
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  return base64.encode(bytes);
}

export function fromBase64(text: string, field: Field): Uint8Array<ArrayBuffer> {
  try {
    return (text.length % 4 === 0 ? base64 : base64nopad).decode(text) as Uint8Array<ArrayBuffer>;
  } catch {
    throw new FieldError(field, msg('is not base64'));
  }
}
