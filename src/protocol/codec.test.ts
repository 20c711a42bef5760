import { txFromData } from '@ltonetwork/lto/transactions';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeBody, MAX_BODY_BYTES } from './body-read';
import { toHex } from './bytes';
import { encodeBody } from './codec';
import { minimumFee } from './fees';
import { toJson } from './json-write';
import { readRequest } from './requests';
import { transactions, transactionsWithin } from './testing/arbitraries';
import { alice, read, refusalOf } from './testing/examples';

test('decoding gives back the transaction that was encoded', () => {
  const property = fc.property(transactions, (transaction) => {
    expect(decodeBody(encodeBody(transaction))).toEqual(transaction);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('bodies and fees match the official library, for the integers that it gets right', () => {
  const property = fc.property(transactionsWithin(0n, 2n ** 53n - 1n), (transaction) => {
    const peer: any = txFromData(toJson({ transaction, proofs: [] }));
    expect(toHex(encodeBody(transaction))).toBe(Buffer.from(peer.toBinary()).toString('hex'));
    // The library works a fee out only in its constructor.
    const { fee } = new peer.constructor(1, peer.recipient, undefined, undefined, peer.data);
    expect(minimumFee(transaction, 100_000n)).toBe(BigInt(fee));
  });
  fc.assert(property, { seed: 2, numRuns: 3000 });
});

test('a key or string that starts with U+FEFF keeps it', () => {
  const data = [{ key: '\uFEFFkey', type: 'string', value: '\uFEFFvalue' }];
  expect(decodeBody(encodeBody(read({ data })))).toMatchObject({ data });
});

describe("version 1's flagged empty subject", () => {
  const plain = encodeBody(read({ version: 1 }));
  const flagged = Uint8Array.of(...plain.subarray(0, 65), 1, 0, 0, ...plain.subarray(66));

  test('is decoded, and encodes back with its flag', () => {
    expect(decodeBody(flagged)).toEqual({ ...decodeBody(plain), flagsEmptySubject: true });
    expect(encodeBody(decodeBody(flagged))).toEqual(flagged);
  });

  test('is neither signed nor written as JSON', () => {
    expect(() => readRequest(flagged, alice)).toThrow('subject: is flagged but empty');
    expect(() => toJson({ transaction: decodeBody(flagged), proofs: [] })).toThrow(
      'subject: is flagged but empty',
    );
  });
});

describe('a damaged body', () => {
  const body = encodeBody(read({ data: [{ key: 'k', type: 'boolean', value: true }] }));

  test.each([
    ['version 2', body.with(1, 2), 'version'],
    ['a network that is not a visible character', body.with(2, 0), 'network'],
    ["a network other than the recipient's", body.with(2, 0x4c), 'recipient'],
    ['key type 4', body.with(11, 4), 'body'],
    ['a negative fee', body.with(44, 0x80), 'fee'],
    ['a changed recipient', body.with(70, 0), 'recipient'],
    ['a key that is not UTF-8', body.with(-3, 0xff), 'body'],
    ['value tag 4', body.with(-2, 4), 'body'],
    ['a boolean of 2', body.with(-1, 2), 'body'],
    ['a byte after its end', Uint8Array.of(...body, 0), 'body'],
    ['a subject flag of 2', encodeBody(read({ version: 1 })).with(65, 2), 'body'],
  ])('is refused for %s', (_, damaged, field) => {
    expect(refusalOf(() => decodeBody(damaged))).toMatchObject({ code: -32602, field });
  });

  test('is refused wherever it is cut off', () => {
    for (const length of body.keys()) {
      expect(refusalOf(() => decodeBody(body.subarray(0, length))).code).toBe(-32602);
    }
  });

  test('is refused for its type before its size', () => {
    const huge = new Uint8Array(MAX_BODY_BYTES + 1);
    expect(refusalOf(() => decodeBody(huge.with(0, 4))).code).toBe(4200);
    expect(() => decodeBody(huge.with(0, 16))).toThrow('body: is longer than any valid association');
  });
});
