import { HDKey } from '@scure/bip32';
import { mnemonicToSeedSync } from '@scure/bip39';
import * as v from 'valibot';
import { fromBase58 } from '../protocol/bytes';
import { FieldError } from '../protocol/errors';
import { KEY_TYPES, type PublicKey } from '../protocol/key-types';
import { ed25519SecretFromPhrase, publicKeyOf } from '../protocol/keys';
import { msg } from '../protocol/msg';

export const MAX_PHRASE_LENGTH = 2048;
export const MAX_NONCE = 2 ** 31 - 1;

/** LTO's own BIP-44 coin type, then the one that its JavaScript library used before May 2025. */
export const COIN_TYPES = [742, 118] as const;

const phrase = v.pipe(v.string(), v.minLength(1), v.maxLength(MAX_PHRASE_LENGTH));
const nonce = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_NONCE));

export const accountSourceSchema = v.variant('kind', [
  v.strictObject({ kind: v.literal('phrase'), phrase, nonce }),
  v.strictObject({ kind: v.literal('bip39'), phrase, nonce, coinType: v.picklist(COIN_TYPES) }),
  v.strictObject({ kind: v.literal('key'), keyType: v.picklist(KEY_TYPES), secretKey: v.string() }),
]);

/**
 * Where an account's key comes from: an LTO phrase (ed25519), a BIP-39 phrase (secp256k1), or the
 * 32-byte secret itself, in base58. This is what the vault keeps, and what the user can take away.
 */
export type AccountSource = v.InferOutput<typeof accountSourceSchema>;

export interface KeyPair extends PublicKey {
  secretKey: Uint8Array;
}

function bip39Secret(words: string, coinType: number, index: number): Uint8Array {
  try {
    const { privateKey } = HDKey.fromMasterSeed(mnemonicToSeedSync(words)).derive(
      `m/44'/${coinType}'/0'/0/${index}`,
    );
    if (privateKey) return privateKey;
  } catch {
    // The library's message could quote the phrase.
  }
  throw new FieldError(msg('phrase'), msg('is not a BIP-39 phrase, which has 12, 15, 18, 21 or 24 words'));
}

export function secretKeyOf(source: AccountSource): Omit<KeyPair, 'publicKey'> {
  switch (source.kind) {
    case 'phrase':
      return { keyType: 'ed25519', secretKey: ed25519SecretFromPhrase(source.phrase, source.nonce) };
    case 'bip39':
      return { keyType: 'secp256k1', secretKey: bip39Secret(source.phrase, source.coinType, source.nonce) };
    case 'key':
      return { keyType: source.keyType, secretKey: fromBase58(source.secretKey, 'private key', 32) };
  }
}

export function keyPairOf(source: AccountSource): KeyPair {
  const { keyType, secretKey } = secretKeyOf(source);
  return { keyType, secretKey, publicKey: publicKeyOf(keyType, secretKey) };
}
