import { describe, expect, test } from 'vitest';
import { decodeBody } from './body-read';
import { toBase58, toBase64 } from './bytes';
import { encodeBody } from './codec';
import { alice, NOW, read, refusalOf, signers } from './testing/examples';

const entry = (type: string, value: unknown, key = 'k') => ({ data: [{ key, type, value }] });
const ones = (length: number) => new Uint8Array(length).fill(255);
const flags = (length: number) => ({
  data: Array.from({ length }, (_, index) => ({ key: `${index}`, type: 'boolean', value: true })),
});
/** Ten entries, each with 6 bytes around its value. */
const dataOf = (bytes: number) => ({
  data: Array.from({ length: 10 }, (_, index) => ({
    key: `${index}`,
    type: 'binary',
    value: ones(index ? 1018 : bytes - 9 * 1024 - 6),
  })),
});

const INT64 = 2n ** 63n;

describe('the last value within a limit is signed, and the first beyond it is refused', () => {
  const limits: [string, string, any, any, (value: any) => object][] = [
    ['subject bytes', 'subject', 256, 257, (n) => ({ subject: ones(n) })],
    ['subject in base58', 'subject', 256, 257, (n) => ({ subject: toBase58(ones(n)) })],
    ['subject of zeros', 'subject', 256, 257, (n) => ({ subject: '1'.repeat(n) })],
    ['entry count', 'data', 100, 101, flags],
    ['data size', 'data', 10_240, 10_241, (n) => ({ ...dataOf(n), subject: ones(256) })],
    ['shortest key', 'data[0].key', 'k', '', (key) => entry('boolean', true, key)],
    ['key in UTF-16 units', 'data[0].key', '', 'k', (end) => entry('boolean', true, '😀'.repeat(50) + end)],
    ['string in bytes', 'data[0].value', '', 'x', (end) => entry('string', 'é'.repeat(512) + end)],
    ['binary bytes', 'data[0].value', 1024, 1025, (n) => entry('binary', ones(n))],
    ['binary in base64', 'data[0].value', 1024, 1025, (n) => entry('binary', `base64:${toBase64(ones(n))}`)],
    ['largest integer', 'data[0].value', INT64 - 1n, INT64, (n) => entry('integer', n)],
    ['smallest integer', 'data[0].value', -INT64, -INT64 - 1n, (n) => entry('integer', `${n}`)],
    ['largest number', 'data[0].value', 2 ** 53 - 1, 2 ** 53, (n) => entry('integer', n)],
    ['largest type', 'associationType', INT64 - 1n, INT64, (n) => ({ associationType: n })],
    [
      'largest type of version 3',
      'associationType',
      2 ** 31 - 1,
      2 ** 31,
      (n) => ({ version: 3, associationType: n }),
    ],
    [
      'smallest type of version 1',
      'associationType',
      -(2 ** 31),
      -(2 ** 31) - 1,
      (n) => ({ version: 1, associationType: n }),
    ],
    ['smallest fee', 'fee', 1, 0, (fee) => ({ fee })],
    ['largest fee', 'fee', INT64 - 1n, INT64, (fee) => ({ fee })],
    ['earliest timestamp', 'timestamp', 1e11, 1e11 - 1, (timestamp) => ({ timestamp })],
    ['latest timestamp', 'timestamp', 1e14 - 1, 1e14, (timestamp) => ({ timestamp })],
    ['earliest expiry', 'expires', 1e11, 1e11 - 1, (expires) => ({ expires })],
    ['latest expiry', 'expires', 1e14 - 1, 1e14, (expires) => ({ expires })],
    ['first version with an expiry', 'expires', 3, 1, (version) => ({ version, expires: NOW })],
    ['first version with data', 'data', 4, 3, (version) => ({ version, ...flags(1) })],
    ['data on an issue only', 'data', 16, 17, (type) => ({ type, ...flags(1) })],
    ['last version', 'version', 4, 5, (version) => ({ version })],
    ['whole characters in a key', 'data[0].key', '😀', '\ud83d', (key) => entry('boolean', true, key)],
  ];

  test.each(limits)('%s', (_, field, within, beyond, fields) => {
    const transaction = read(fields(within));
    expect(decodeBody(encodeBody(transaction))).toEqual(transaction);
    expect(refusalOf(() => read(fields(beyond)))).toMatchObject({ code: -32602, field });
  });
});

test.each([
  ['a long subject', { subject: ones(257) }, 'subject'],
  ['too many entries', flags(101), 'data'],
  ['too much data', dataOf(10_241), 'data'],
  ['a repeated key', { data: [...flags(1).data, ...flags(1).data] }, 'data[1].key'],
])('a body is refused for %s, as a request is', (_, fields, field) => {
  const body = encodeBody(Object.assign(read(), fields));
  expect(refusalOf(() => decodeBody(body))).toMatchObject({ field });
});

test.each(signers.slice(1))('$keyType needs version 3 or later', (signer) => {
  expect(() => read({ version: 1 }, signer)).toThrow('version: 1 has room only for an ed25519 key');
  expect(read({ version: 3 }, signer).senderKeyType).toBe(signer.keyType);
});

test('the recipient may be the sender', () => {
  expect(read({ recipient: alice.address }).recipient).toBe(alice.address);
});
