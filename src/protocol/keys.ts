import { p256 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import * as ed25519 from '@noble/ed25519';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { toUtf8 } from './bytes';
import { FieldError } from './errors';
import { secureHash } from './hash';
import type { KeyType, PublicKey } from './key-types';
import { msg } from './msg';

ed25519.hashes.sha512 = sha512;

const ECDSA_CURVES = { secp256k1, secp256r1: p256 };

/** The phrase is hashed exactly as given: one stray space gives another account. */
export function ed25519SecretFromPhrase(phrase: string, nonce: number): Uint8Array {
  const nonceBytes = new Uint8Array(4);
  new DataView(nonceBytes.buffer).setUint32(0, nonce);
  return sha256(secureHash(concatBytes(nonceBytes, toUtf8(phrase))));
}

export function publicKeyOf(keyType: KeyType, secretKey: Uint8Array): Uint8Array {
  try {
    return keyType === 'ed25519'
      ? ed25519.getPublicKey(secretKey)
      : ECDSA_CURVES[keyType].getPublicKey(secretKey, true);
  } catch {
    throw new FieldError(msg('private key'), msg('is not a valid {keyType} key', { keyType }));
  }
}

export function sign(keyType: KeyType, secretKey: Uint8Array, message: Uint8Array): Uint8Array {
  return keyType === 'ed25519'
    ? ed25519.sign(message, secretKey)
    : ECDSA_CURVES[keyType].sign(message, secretKey);
}

export function verify(
  { keyType, publicKey }: PublicKey,
  message: Uint8Array,
  signature: Uint8Array,
): boolean {
  try {
    // Strict RFC 8032 refuses small-order keys, for which anyone can make a signature.
    if (keyType === 'ed25519') return ed25519.verify(signature, message, publicKey, { zip215: false });
    // The node accepts a high s, and its own signer makes them.
    return ECDSA_CURVES[keyType].verify(signature, message, publicKey, { lowS: false });
  } catch {
    return false;
  }
}
