import { concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { sign } from '../protocol/keys';
import { mapInSlices } from '../protocol/slices';
import { type AccountSource, secretKeyOf } from './account-source';

/** `finish` gets each signature, so that a long batch never holds them all twice. */
export type Signer = <T>(
  messages: readonly Uint8Array<ArrayBuffer>[],
  finish: (signature: Uint8Array, index: number) => T,
) => Promise<T[]>;

/** RFC 8410's PKCS #8 wrapping, the only form in which WebCrypto takes a bare Ed25519 secret. */
const PKCS8_PREFIX = hexToBytes('302e020100300506032b657004220420');
const SIGNATURES_PER_TURN = 50;
const NATIVE_AT_ONCE = 1000;

async function nativeEd25519Key(secretKey: Uint8Array, subtle: SubtleCrypto): Promise<CryptoKey | undefined> {
  try {
    return await subtle.importKey('pkcs8', concatBytes(PKCS8_PREFIX, secretKey), 'Ed25519', false, ['sign']);
  } catch {
    return undefined;
  }
}

/** Signs with a non-extractable WebCrypto key where the browser has Ed25519, and with noble otherwise. */
export async function signerOf(source: AccountSource, subtle = crypto.subtle): Promise<Signer> {
  const { keyType, secretKey } = secretKeyOf(source);
  const nativeKey = keyType === 'ed25519' && (await nativeEd25519Key(secretKey, subtle));
  if (nativeKey) {
    secretKey.fill(0);
    return async <T>(
      messages: readonly Uint8Array<ArrayBuffer>[],
      finish: (signature: Uint8Array, index: number) => T,
    ) => {
      const finished: T[] = [];
      // So many at a time keep the memory low, and still leave no thread idle.
      for (let start = 0; start < messages.length; start += NATIVE_AT_ONCE) {
        const turn = messages
          .slice(start, start + NATIVE_AT_ONCE)
          .map((message) => subtle.sign('Ed25519', nativeKey, message));
        for (const signature of await Promise.all(turn))
          finished.push(finish(new Uint8Array(signature), finished.length));
      }
      return finished;
    };
  }
  return (messages, finish) =>
    mapInSlices(
      messages,
      (message, index) => finish(sign(keyType, secretKey, message), index),
      SIGNATURES_PER_TURN,
    );
}
