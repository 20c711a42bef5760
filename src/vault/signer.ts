import { concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { sign } from '../protocol/keys';
import { type AccountSource, secretKeyOf } from './account-source';

export type Signer = (messages: readonly Uint8Array<ArrayBuffer>[]) => Promise<Uint8Array[]>;

/** RFC 8410's PKCS #8 wrapping, the only form in which WebCrypto takes a bare Ed25519 secret. */
const PKCS8_PREFIX = hexToBytes('302e020100300506032b657004220420');
const SIGNATURES_PER_TURN = 50;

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
    return async (messages) => {
      const signatures = await Promise.all(
        messages.map((message) => subtle.sign('Ed25519', nativeKey, message)),
      );
      return signatures.map((signature) => new Uint8Array(signature));
    };
  }
  return async (messages) => {
    const signatures: Uint8Array[] = [];
    for (const message of messages) {
      signatures.push(sign(keyType, secretKey, message));
      // A long batch must not keep the worker from answering other pages.
      if (signatures.length % SIGNATURES_PER_TURN === 0) await new Promise((resolve) => setTimeout(resolve));
    }
    return signatures;
  };
}
