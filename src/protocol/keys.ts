import { p256 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { bytesToNumberLE } from '@noble/curves/utils.js';
import * as ed25519 from '@noble/ed25519';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { toUtf8 } from './bytes';
import { FieldError } from './errors';
import { secureHash } from './hash';
import { type KeyType, type PublicKey, SIGNATURE_BYTES } from './key-types';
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

/** [S]B = R + [k]A exactly. The library's own check multiplies by the cofactor, and so accepts more. */
function holdsExactly(publicKey: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  const { Point } = ed25519;
  const r = signature.subarray(0, 32);
  const k = bytesToNumberLE(sha512(concatBytes(r, publicKey, message))) % Point.CURVE().n;
  // These throw on an S of L or more, and on a point that is not in its one encoding.
  const left = Point.BASE.multiplyUnsafe(bytesToNumberLE(signature.subarray(32)));
  return left.equals(Point.fromBytes(r).add(Point.fromBytes(publicKey).multiplyUnsafe(k)));
}

/** The node's verdict, for transactions. It passes for keys that anyone can sign for. */
export function verifyAsNode(
  { keyType, publicKey }: PublicKey,
  message: Uint8Array,
  signature: Uint8Array,
): boolean {
  if (signature.length !== SIGNATURE_BYTES) return false;
  try {
    if (keyType === 'ed25519') return holdsExactly(publicKey, message, signature);
    // The node accepts a high s, and its own signer makes them.
    return ECDSA_CURVES[keyType].verify(signature, message, publicKey, { lowS: false });
  } catch {
    return false;
  }
}

/** True for an Ed25519 key of small order, which has no secret. */
export function anyoneCanSignFor({ keyType, publicKey }: PublicKey): boolean {
  try {
    return keyType === 'ed25519' && ed25519.Point.fromBytes(publicKey).isSmallOrder();
  } catch {
    return false;
  }
}

/** For a signature that must show who made it. */
export function verify(key: PublicKey, message: Uint8Array, signature: Uint8Array): boolean {
  return verifyAsNode(key, message, signature) && !anyoneCanSignFor(key);
}
