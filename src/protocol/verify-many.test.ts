import * as ed25519 from '@noble/ed25519';
import { hexToBytes } from '@noble/hashes/utils.js';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import cases from './fixtures/signatures.json';
import { readSignedTransaction } from './json-read';
import type { KeyType } from './key-types';
import { verify, verifyAsNode } from './keys';
import { alice, bob, signedJson, signers } from './testing/examples';
import { mutated, mutatedText } from './testing/fuzz';
import { proofProblem, verifyTransaction } from './verify';
import { proofProblems, verifyTransactions } from './verify-many';
import { nativeCheck } from './verify-native';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const odd = cases.map(({ name, keyType, publicKey, message, signature, node }) => ({
  name,
  holds: node === 'true',
  args: [
    { keyType: keyType as KeyType, publicKey: hexToBytes(publicKey) },
    hexToBytes(message),
    hexToBytes(signature),
  ] as const,
}));

/** A WebCrypto that accepts all that ZIP 215 does. */
const lenient = {
  importKey: (_: string, key: Uint8Array) => Promise.resolve(key),
  verify: (_: unknown, key: Uint8Array, signature: Uint8Array, message: Uint8Array) =>
    Promise.resolve(ed25519.verify(signature, message, key, { zip215: true })),
} as unknown as SubtleCrypto;

test.each(odd)('"$name" gets the node’s verdict, and no WebCrypto accepts more', async ({ args, holds }) => {
  expect(verifyAsNode(...args)).toBe(holds);
  for (const subtle of [crypto.subtle, lenient]) {
    const check = await nativeCheck(subtle);
    expect((await check(...args)) && !holds).toBe(false);
  }
});

test('of what the node accepts, only keys of small order fail where a signature must show who made it', () => {
  expect(odd.filter(({ args, holds }) => verify(...args) !== holds).map(({ name }) => name)).toEqual([
    'A identity',
    'A and R identity, S=0',
    'A order 8, exact',
  ]);
});

const sponsored = signedJson({}, alice, bob);
const good = [
  ...signers.map((signer) => signedJson({ data: [{ key: 'n', type: 'integer', value: 2n ** 60n }] }, signer)),
  signedJson({ version: 1 }),
  sponsored,
  { ...sponsored, proofs: sponsored.proofs.toReversed() },
];
const text = JSON.stringify(signedJson());
const bad = [
  { ...sponsored, proofs: [sponsored.proofs[0], sponsored.proofs[0]] },
  { ...signedJson(), proofs: sponsored.proofs },
  { ...signedJson(), id: 'x' },
  { ...signedJson({ version: 3 }), version: 4 },
  text.replace('{', '{"fee":1,'),
  text.replace('{', '{"__proto__":null,'),
  text.replace('{', '{"\\u005f_proto__":null,'),
  JSON.stringify([text]),
  null,
];

test.each(['with', 'without'])(
  '%s WebCrypto, the verdicts are those of verifyTransaction, in order',
  async (mode) => {
    const changed = fc.sample(fc.oneof(mutated(fc.constantFrom(...good)), mutatedText(fc.constant(text))), {
      seed: 1,
      numRuns: 250,
    });
    const inputs = [
      ...good,
      ...bad,
      ...changed,
      text,
      JSON.stringify(text),
      JSON.stringify(sponsored, undefined, 2),
    ];
    if (mode === 'without') vi.stubGlobal('crypto', {});
    const verdicts = await verifyTransactions(inputs);
    expect(verdicts).toEqual(inputs.map(verifyTransaction));
    expect(verdicts.slice(0, 15).map(({ valid }) => valid)).toEqual([
      ...good.map(() => true),
      ...bad.map(() => false),
    ]);
  },
);

test('ordinary signatures are settled by WebCrypto', async () => {
  const check = await nativeCheck(crypto.subtle);
  const ordinary = odd.filter(({ name }) => /^(good|secp256r1 (low|high) s)$/.test(name));
  expect(await Promise.all(ordinary.map(({ args }) => check(...args)))).toEqual([true, true, true]);
});

test('decoded transactions get the problems of proofProblem, with progress', async () => {
  const [holds, fails] = [sponsored, bad[0]].map(readSignedTransaction);
  const progress: number[][] = [];
  const problems = await proofProblems([...Array(449).fill(holds), fails], (...step) => progress.push(step));
  expect(problems).toEqual([...Array(449).fill(undefined), proofProblem(fails!)]);
  expect(progress).toEqual([200, 400, 450].map((done) => [done, 450]));
});
