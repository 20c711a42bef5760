import { md5 } from '@noble/hashes/legacy.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { equalBytes, toUtf8 } from '../../protocol/bytes';

export const BLOCK_BYTES = 16;
const MAGIC = toUtf8('Salted__');

/** The first block is the magic and the salt; at least one block of ciphertext follows. */
export function isSalted(sealed: Uint8Array): boolean {
  const hasWholeBlocks = sealed.length > BLOCK_BYTES && sealed.length % BLOCK_BYTES === 0;
  return hasWholeBlocks && equalBytes(sealed.subarray(0, MAGIC.length), MAGIC);
}

/** Decrypts AES-256-CBC under EVP_BytesToKey with MD5, and leaves the padding for the caller to judge. */
export async function decryptPadded(sealed: Uint8Array, passphrase: string): Promise<Uint8Array> {
  const material = concatBytes(toUtf8(passphrase), sealed.subarray(MAGIC.length, BLOCK_BYTES));
  const first = md5(material);
  const second = md5(concatBytes(first, material));
  const iv = Uint8Array.from(md5(concatBytes(second, material)));
  const name = 'AES-CBC';
  const rawKey = Uint8Array.of(...first, ...second);
  const key = await crypto.subtle.importKey('raw', rawKey, name, false, ['encrypt', 'decrypt']);
  // WebCrypto gives nothing when the padding is wrong, so it gets one more block of good padding to remove.
  const padding = await crypto.subtle.encrypt(
    { name, iv: sealed.slice(-BLOCK_BYTES) },
    key,
    new Uint8Array(),
  );
  const ciphertext = Uint8Array.from(concatBytes(sealed.subarray(BLOCK_BYTES), new Uint8Array(padding)));
  return new Uint8Array(await crypto.subtle.decrypt({ name, iv }, key, ciphertext));
}

/** Undefined when the bytes do not end in PKCS #7 padding. */
export function removePadding(padded: Uint8Array): Uint8Array | undefined {
  const count = padded.at(-1) ?? 0;
  const isPadded =
    count >= 1 && count <= BLOCK_BYTES && padded.subarray(-count).every((byte) => byte === count);
  return isPadded ? padded.subarray(0, -count) : undefined;
}
