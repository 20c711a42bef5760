import { concatBytes } from '@noble/hashes/utils.js';
import { fromBase64, toBase64, toUtf8 } from '../protocol/bytes';

const NONCE_BYTES = 12;

function importKey(key: Uint8Array, usage: KeyUsage): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', Uint8Array.from(key), 'AES-GCM', false, [usage]);
}

/** AES-256-GCM. Gives base64 of a random nonce, the ciphertext and the tag. */
export async function encrypt(
  key: Uint8Array,
  plain: Uint8Array<ArrayBuffer>,
  associated: string,
): Promise<string> {
  const iv = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
  const algorithm = { name: 'AES-GCM', iv, additionalData: toUtf8(associated) };
  const sealed = await crypto.subtle.encrypt(algorithm, await importKey(key, 'encrypt'), plain);
  return toBase64(concatBytes(iv, new Uint8Array(sealed)));
}

/** Gives undefined for another key, or when the text or its associated data was changed. */
export async function decrypt(
  key: Uint8Array,
  text: string,
  associated: string,
): Promise<Uint8Array | undefined> {
  try {
    const bytes = fromBase64(text, 'ciphertext');
    const algorithm = {
      name: 'AES-GCM',
      iv: bytes.subarray(0, NONCE_BYTES),
      additionalData: toUtf8(associated),
    };
    const secret = await importKey(key, 'decrypt');
    return new Uint8Array(await crypto.subtle.decrypt(algorithm, secret, bytes.subarray(NONCE_BYTES)));
  } catch {
    return undefined;
  }
}
