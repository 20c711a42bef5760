import * as P from 'micro-packed';
import { type Address, ADDRESS_BYTES, addressBytes } from './address';
import { fromUtf8, toBase58, toUtf8 } from './bytes';
import { KEY_TYPES, PUBLIC_KEY_BYTES } from './key-types';
import type { DataEntry } from './transaction';

// In micro-packed's adapters, `encode` goes from the wire to the value and `decode` goes back.

const sized = P.bytes(P.U16BE);

const sizedText = P.apply(sized, {
  encode(bytes: Uint8Array): string {
    const text = fromUtf8(bytes);
    if (text === undefined) throw new Error('the text is not UTF-8');
    return text;
  },
  decode: toUtf8,
});

const networkId = P.apply(P.U8, {
  encode: (byte: number) => String.fromCharCode(byte),
  decode: (id: string) => id.charCodeAt(0),
});

const recipient = P.apply(P.bytes(ADDRESS_BYTES), {
  encode: (bytes: Uint8Array) => toBase58(bytes) as Address,
  decode: addressBytes,
});

const int32 = P.apply(P.I32BE, { encode: (value: number) => BigInt(value), decode: Number });

const keyTypeIds = Object.fromEntries(KEY_TYPES.map((keyType, index) => [keyType, index + 1]));

/** The key type's id, then a key of that type's length. */
const taggedKey = P.tag(P.map(P.U8, keyTypeIds), {
  ed25519: P.bytes(PUBLIC_KEY_BYTES.ed25519),
  secp256k1: P.bytes(PUBLIC_KEY_BYTES.secp256k1),
  secp256r1: P.bytes(PUBLIC_KEY_BYTES.secp256r1),
});

const taggedValue = P.mappedTag(P.U8, {
  integer: [0, P.I64BE],
  boolean: [1, P.bool],
  binary: [2, sized],
  string: [3, sizedText],
});

type TaggedValue = P.UnwrapCoder<typeof taggedValue>;

export const dataEntry = P.apply(P.struct({ key: sizedText, value: taggedValue }), {
  encode: ({ key, value }: { key: string; value: TaggedValue }) =>
    ({ key, type: value.TAG, value: value.data }) as DataEntry,
  decode: ({ key, type, value }: DataEntry) => ({ key, value: { TAG: type, data: value } as TaggedValue }),
});

/** Version 1, for both types. */
export const version1 = P.struct({
  type: P.U8,
  version: P.U8,
  networkId,
  senderPublicKey: P.bytes(32),
  recipient,
  associationType: int32,
  subject: P.optional(P.bool, sized),
  timestamp: P.I64BE,
  fee: P.I64BE,
});

const head = { type: P.U8, version: P.U8, networkId, timestamp: P.I64BE, sender: taggedKey, fee: P.I64BE };

export const issue3 = P.struct({
  ...head,
  recipient,
  associationType: int32,
  expires: P.I64BE,
  subject: sized,
});

export const issue4 = P.struct({
  ...head,
  associationType: P.I64BE,
  recipient,
  expires: P.I64BE,
  subject: sized,
  data: P.array(P.U16BE, dataEntry),
});

export const revoke3 = P.struct({ ...head, recipient, associationType: int32, subject: sized });

export const revoke4 = P.struct({ ...head, associationType: P.I64BE, recipient, subject: sized });

export function encodedDataBytes(data: readonly DataEntry[]): number {
  return data.reduce((total, entry) => total + dataEntry.encode(entry).length, 0);
}
