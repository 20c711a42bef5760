export const KEY_TYPES = ['ed25519', 'secp256k1', 'secp256r1'] as const;

export type KeyType = (typeof KEY_TYPES)[number];

export const PUBLIC_KEY_BYTES: Record<KeyType, number> = { ed25519: 32, secp256k1: 33, secp256r1: 33 };

export const SIGNATURE_BYTES = 64;

export interface PublicKey {
  keyType: KeyType;
  publicKey: Uint8Array;
}
