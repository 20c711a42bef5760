import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeBody } from './body-read';
import { encodeBody } from './codec';
import { readSignedTransaction } from './json-read';
import { parseJson } from './json-text';
import { toJson, toSigned } from './json-write';
import { readRequest } from './requests';
import { readSignInOptions } from './sign-in';
import { pooled, signedTransactions, transactions } from './testing/arbitraries';
import { alice, NOW, read, request, signedJson } from './testing/examples';
import {
  anyValue,
  FUZZ_TIMEOUT,
  fuzzOptions,
  mutated,
  mutatedBytes,
  mutatedText,
  unlessRefused,
} from './testing/fuzz';
import type { Transaction } from './transaction';

const { seed } = fuzzOptions;
const bodies = pooled(transactions.map(encodeBody), seed);
const signedObjects = pooled(signedTransactions.map(toJson), seed);
const signedTexts = pooled(
  signedTransactions.map((signed) => toSigned('', signed).json),
  seed,
);

const data = [
  { key: 'i', type: 'integer', value: -1n },
  { key: 'f', type: 'boolean', value: true },
  { key: 'b', type: 'binary', value: 'base64:AAE=' },
  { key: 'u', type: 'binary', value: Uint8Array.of(1) },
  { key: 's', type: 'string', value: 'é😀' },
];

const requests = fc.constantFrom<unknown>(
  request({ subject: Uint8Array.of(1, 2), expires: new Date(NOW), data }),
  request({ type: 17, version: 3, subject: '3yZe7d', hash: '3yZe7d', assocType: '1' }),
  { ...signedJson({ version: 1 }), proofs: [] },
  { ...signedJson({ expires: NOW, data }), proofs: [] },
  encodeBody(read({ expires: NOW, data })),
  encodeBody(read({ version: 1, subject: '3yZe7d' })),
);

function fuzz<T>(likely: fc.Arbitrary<T>, arbitrary: fc.Arbitrary<T>, check: (input: T) => void) {
  fc.assert(
    fc.property(fc.oneof({ weight: 9, arbitrary: likely }, { weight: 1, arbitrary }), check),
    fuzzOptions,
  );
}

function expectBodySaysTheSame(transaction: Transaction | undefined) {
  if (transaction) expect(decodeBody(encodeBody(transaction))).toEqual(transaction);
}

describe('no input makes a reader throw anything but a WalletError', { timeout: FUZZ_TIMEOUT }, () => {
  test('bytes are refused, or encode back unchanged', () => {
    fuzz(mutatedBytes(bodies), fc.uint8Array({ size: 'medium' }), (body) => {
      const transaction = unlessRefused(() => decodeBody(body));
      if (transaction) expect(Buffer.compare(encodeBody(transaction), body)).toBe(0);
    });
  });

  test('a request is refused, or gives a body that says the same', () => {
    fuzz(mutated(requests), anyValue, (input) => {
      expectBodySaysTheSame(unlessRefused(() => readRequest(input, alice)));
    });
  });

  test('a signed transaction is refused, or gives a body that says the same', () => {
    fuzz(fc.oneof(mutated(signedObjects), mutatedText(signedTexts)), anyValue, (input) => {
      expectBodySaysTheSame(unlessRefused(() => readSignedTransaction(input).transaction));
    });
  });

  test('text is refused, or is JSON to the built-in parser too', () => {
    fuzz(
      mutatedText(signedTexts),
      fc.oneof(fc.json({ maxDepth: 3 }), fc.string({ unit: 'binary' })),
      (text) => {
        if (unlessRefused(() => parseJson(text, 'text')) !== undefined)
          expect(() => JSON.parse(text)).not.toThrow();
      },
    );
  });

  test('sign-in options are refused, or hold no line break', () => {
    const options = { nonce: 'n', statement: 'Hello', expirationTime: '2030-01-31T12:00:00.5+01:00' };
    fuzz(mutated(fc.constant(options)), anyValue, (input) => {
      expect(Object.values(unlessRefused(() => readSignInOptions(input)) ?? {}).join()).not.toContain('\n');
    });
  });
});
