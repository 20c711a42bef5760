import { p256 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import bs58 from 'bs58';
import { describe, expect, test } from 'vitest';
import { encodeBody } from './codec';
import { verify } from './keys';
import { alice, bob, NOW, read, signedJson, signers } from './testing/examples';
import { transactionId } from './transaction';
import { verifyTransaction } from './verify';

const data = [{ key: 'k', type: 'boolean', value: true }];
const reasonFor = (input: unknown) => verifyTransaction(input).reason;

describe.each(signers)('a transaction signed with $keyType', (signer) => {
  const json = signedJson({ subject: '3yZe7d', expires: NOW, data }, signer);

  test('is valid as an object and as text', () => {
    expect([json, JSON.stringify(json)].map(verifyTransaction)).toEqual([{ valid: true }, { valid: true }]);
  });

  test.each([
    { fee: 1 },
    { timestamp: NOW + 1 },
    { associationType: 2 },
    { recipient: bob.address },
    { subject: null },
    { expires: null },
    { data: null },
    { proofs: ['3yZe7d'] },
  ])('is not valid with %j', (change) => {
    expect(verifyTransaction({ ...json, ...change })).toEqual({
      valid: false,
      reason: "proofs: the sender's proof does not match this transaction",
    });
  });
});

test.each([
  ['secp256k1', secp256k1, signers[1]],
  ['secp256r1', p256, signers[2]],
])('a proof on %s is made with a low s and also holds with a high one', (_, curve, signer) => {
  const json = signedJson({}, signer);
  const low = curve.Signature.fromBytes(bs58.decode(json.proofs[0]!));
  const high = new curve.Signature(low.r, curve.Point.Fn.ORDER - low.s);
  expect(high.hasHighS()).toBe(true);
  expect(verifyTransaction({ ...json, proofs: [bs58.encode(high.toBytes())] })).toEqual({ valid: true });
});

test('a small-order ed25519 key, for which anyone can sign, proves nothing', () => {
  const identity = new Uint8Array(32).with(0, 1);
  const signature = new Uint8Array(64).with(0, 1);
  expect(verify({ keyType: 'ed25519', publicKey: identity }, Uint8Array.of(1), signature)).toBe(false);
});

describe.each(signers)('a sponsor with $keyType', (sponsor) => {
  const json = signedJson({}, bob, sponsor);
  const [own, sponsors] = json.proofs;

  test('adds a proof and leaves the id as it was', () => {
    const id = transactionId(encodeBody(read({}, bob)));
    expect(verifyTransaction({ ...json, id })).toEqual({ valid: true });
  });

  test('must have signed, before or after the sender', () => {
    expect(reasonFor({ ...json, proofs: [own] })).toContain('must be 2 with a sponsor');
    expect(reasonFor({ ...json, proofs: [own, own] })).toContain("the sponsor's proof does not match");
    expect(verifyTransaction({ ...json, proofs: [sponsors, own] })).toEqual({ valid: true });
    expect(reasonFor({ ...json, proofs: [sponsors, sponsors] })).toContain(
      "the sender's proof does not match",
    );
  });
});

test.each([
  ['no proof', { ...signedJson(), proofs: [] }, 'is not signed'],
  ['a second proof', { ...signedJson(), proofs: signedJson({}, alice, bob).proofs }, 'must be 1 without'],
  ['a wrong id', { ...signedJson(), id: 'x' }, `whose id is ${transactionId(encodeBody(read()))}`],
  ['added data', { ...signedJson({ version: 3 }), version: 4, data }, 'its data was never signed'],
  ['text that is not JSON', '{', 'is not valid JSON'],
  ['an object that throws', { toJSON: () => JSON.parse('{') }, 'unreadable'],
])('the verdict on %s gives the reason', (_, input, reason) => {
  expect(verifyTransaction(input)).toEqual({ valid: false, reason: expect.stringContaining(reason) });
});
