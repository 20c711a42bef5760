import { concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { equalBytes, fromBase58, toBase58 } from '../../protocol/bytes';
import { FieldError } from '../../protocol/errors';
import type { KeyType } from '../../protocol/key-types';
import { publicKeyOf } from '../../protocol/keys';
import { msg } from '../../protocol/msg';
import { type AccountSource, keyPairOf } from '../account-source';

const FIELD = msg('private key');
const SECRET_BYTES = 32;
const PAIR_BYTES = 64;

/** No text fits both: a key has 64 or 128 digits in hex, and about 44 or 88 in base58. */
function decodeKey(text: string): Uint8Array {
  const compact = text.replace(/[\s\p{Cf}\p{Quotation_Mark}]/gu, '');
  if (compact === '') throw new FieldError(FIELD, msg('is missing'));
  if (!/^(0x|[\da-f]{50,}$)/i.test(compact)) return fromBase58(compact, FIELD, 2 * PAIR_BYTES);
  const digits = compact.replace(/^0x/i, '');
  if (!/^[\da-f]*$/i.test(digits)) throw new FieldError(FIELD, msg('is not hex, which has only 0-9 and a-f'));
  if (digits.length % 2 === 1) throw new FieldError(FIELD, msg('has an odd number of hex digits'));
  return hexToBytes(digits);
}

export function readPrivateKey(text: string, keyType: KeyType): AccountSource {
  const bytes = decodeKey(text);
  const lengths = keyType === 'ed25519' ? [SECRET_BYTES, PAIR_BYTES] : [SECRET_BYTES];
  if (!lengths.includes(bytes.length)) {
    throw new FieldError(
      FIELD,
      msg('is {length} bytes, but {keyType} keys have {lengths}', {
        length: bytes.length,
        keyType,
        lengths: lengths.join(' or '),
      }),
    );
  }
  const secretKey = bytes.slice(0, SECRET_BYTES);
  const publicKey = publicKeyOf(keyType, secretKey);
  if (bytes.length === PAIR_BYTES && !equalBytes(bytes.subarray(SECRET_BYTES), publicKey)) {
    throw new FieldError(
      FIELD,
      msg('has a public half that does not match its secret half, so it is mistyped'),
    );
  }
  return { kind: 'key', keyType, secretKey: toBase58(secretKey) };
}

/** Base58, as LTO's tools write it: for ed25519 the secret and then the public key. */
export function exportPrivateKey(source: AccountSource): string {
  const { keyType, secretKey, publicKey } = keyPairOf(source);
  return toBase58(keyType === 'ed25519' ? concatBytes(secretKey, publicKey) : secretKey);
}
