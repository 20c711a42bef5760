import { createPublicKey, verify } from 'node:crypto';

/** `spkiHeader` is the DER that stands before a bare key in a SubjectPublicKeyInfo. */
export const KEY_TYPES = {
  ed25519: { id: 1, length: 32, hash: null, spkiHeader: '302a300506032b6570032100' },
  secp256k1: {
    id: 2,
    length: 33,
    hash: 'sha256',
    spkiHeader: '3036301006072a8648ce3d020106052b8104000a032200',
  },
  secp256r1: {
    id: 3,
    length: 33,
    hash: 'sha256',
    spkiHeader: '3039301306072a8648ce3d020106082a8648ce3d030107032200',
  },
} as const;

export interface Signer {
  address: string;
  keyType: keyof typeof KEY_TYPES;
  publicKey: Uint8Array;
}

/** OpenSSL accepts a high s, as the node does. */
export function isSignedBy(signer: Signer, body: Uint8Array, proof: Uint8Array): boolean {
  const { hash, spkiHeader } = KEY_TYPES[signer.keyType];
  try {
    const der = Buffer.concat([Buffer.from(spkiHeader, 'hex'), signer.publicKey]);
    const key = createPublicKey({ key: der, format: 'der', type: 'spki' });
    return verify(hash, body, { key, dsaEncoding: 'ieee-p1363' }, proof);
  } catch {
    // The key is not a point of its curve.
    return false;
  }
}
