import { toBase58 } from '../../protocol/bytes';
import { mergeAccounts } from '../accounts';
import { checksumOf } from '../sealed';

export const PASSWORD = 'correct horse battery';
export const NEW_PASSWORD = 'another long password';
export const PHRASE =
  'manage manual recall harvest series desert melt police rose hollow moral pledge kitten';

export const fromPhrase = (phrase = PHRASE, nonce = 0, backedUp = false) => ({
  source: { kind: 'phrase' as const, phrase, nonce },
  backedUp,
});

export const fromKey = (secretKey: Uint8Array) => ({
  source: { kind: 'key' as const, keyType: 'ed25519' as const, secretKey: toBase58(secretKey) },
  backedUp: true,
});

export const accounts = mergeAccounts([], [fromPhrase(), fromKey(new Uint8Array(32).fill(7))]);

/** The checksum needs no secret, so whoever changes a vault can make it match again. */
export const withChecksum = (sealed: any) => ({ ...sealed, checksum: checksumOf(sealed, sealed.ciphertext) });
