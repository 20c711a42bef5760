import { hexToBytes } from '@noble/hashes/utils.js';
import { toHex } from './bytes';
import { type PublicKey, SIGNATURE_BYTES } from './key-types';

/** True only where `verifyAsNode` is. False decides nothing: WebCrypto may lack the curve, or be stricter. */
export type NativeCheck = (key: PublicKey, message: Uint8Array, signature: Uint8Array) => Promise<boolean>;

const ALGORITHMS = {
  ed25519: { name: 'Ed25519' },
  secp256r1: { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' },
  secp256k1: undefined,
};

/** Holds only when the equation is multiplied by the cofactor, which the node does not do. */
const COFACTORED_ONLY = {
  publicKey: '17ffad8068dc0de9935d36636f3ad1b5de6de3413b12388e453b05f2a4c1d3db',
  message: '6d30',
  signature:
    '6999d5cb5126005c325892f1c6eab824b310708befff12fbaf45dda050cb12f05faf8f791d7544e2d6ff30b91dbe23710ad2c48f8d52359f01d18ac952684a03',
};

/**
 * Implementations differ on a y of p or more, and on an x of 0 with its sign set. All those points
 * have only zeros or only ones between their first and last bytes, and no honest one has.
 */
function isOrdinaryPoint(bytes: Uint8Array): boolean {
  const middle = bytes.subarray(1, 31);
  return !middle.every((byte) => byte === 0) && !middle.every((byte) => byte === 0xff);
}

/** An S below 2^252 is below L. One honest S in 2^127 lies between the two. */
const isOrdinaryEd25519 = (publicKey: Uint8Array, signature: Uint8Array): boolean =>
  isOrdinaryPoint(publicKey) && isOrdinaryPoint(signature) && (signature[63] ?? 0xff) < 0x10;

/** Imports each key once. `subtle` is absent on a page that came over plain http. */
export async function nativeCheck(subtle: SubtleCrypto | undefined): Promise<NativeCheck> {
  const keys = new Map<string, Promise<CryptoKey>>();

  const ask: NativeCheck = async ({ keyType, publicKey }, message, signature) => {
    const algorithm = ALGORITHMS[keyType];
    if (!subtle || !algorithm || signature.length !== SIGNATURE_BYTES) return false;
    try {
      const name = keyType + toHex(publicKey);
      const key =
        keys.get(name) ?? subtle.importKey('raw', publicKey as BufferSource, algorithm, false, ['verify']);
      keys.set(name, key);
      return await subtle.verify(algorithm, await key, signature as BufferSource, message as BufferSource);
    } catch {
      return false;
    }
  };

  const isCofactored = await ask(
    { keyType: 'ed25519', publicKey: hexToBytes(COFACTORED_ONLY.publicKey) },
    hexToBytes(COFACTORED_ONLY.message),
    hexToBytes(COFACTORED_ONLY.signature),
  );
  return (key, message, signature) =>
    key.keyType === 'ed25519' && (isCofactored || !isOrdinaryEd25519(key.publicKey, signature))
      ? Promise.resolve(false)
      : ask(key, message, signature);
}
