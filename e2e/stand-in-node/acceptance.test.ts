import { p256 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import bs58 from 'bs58';
import { describe, expect, test } from 'vitest';
import accounts from '../../src/protocol/fixtures/accounts.json';
import edges from '../../src/protocol/fixtures/edges.json';
import onChain from '../../src/protocol/fixtures/on-chain.json';
import {
  account,
  alice,
  bob,
  carol,
  ecdsaAccount,
  issue,
  LTO,
  MINUTE,
  revoke,
  sponsored,
  start,
} from './testing/client';

const refusal = (error: number, message: RegExp) => ({
  status: 400,
  json: { error, message: expect.stringMatching(message) },
});

/** A testnet node at the time of an old transaction, holding the association that it may revoke. */
function startFor({ timestamp, sender, recipient, associationType, subject }: any) {
  const client = start({ networkId: 'T', now: () => timestamp });
  client.node.seedAssociations([{ sender, recipient, subject, type: BigInt(associationType) }]);
  return client;
}

describe('transactions that others signed', () => {
  test.each(onChain.cases)('gives $transaction.id its id on the chain', async ({ transaction }) => {
    const { id, height, effectiveFee, ...broadcast } = transaction;
    const { post } = startFor(transaction);
    expect(await post(broadcast)).toEqual({ status: 200, json: { ...broadcast, id } });
  });

  test.each(edges.cases)('takes and returns every digit: $name', async ({ transaction, id, proof }) => {
    const broadcast = JSON.parse(JSON.stringify({ ...transaction, proofs: [proof] }), (_, value) =>
      typeof value === 'string' && /^-?\d{16,}$/.test(value) ? BigInt(value) : value,
    );
    const { post } = startFor(transaction);
    expect(await post(broadcast)).toEqual({ status: 200, json: { ...broadcast, id } });
  });

  test.each(accounts.cases)('accepts the $keyType proof of $testnet', async ({ signed, testnet }) => {
    const { post } = startFor(signed);
    expect(await post(signed)).toMatchObject({ status: 200, json: { sender: testnet } });
  });

  test.each([1, 3, 4])('accepts an issue and a revoke of version %i', async (version) => {
    const { confirm, outgoing } = start();
    await confirm(issue({ version }), issue({ version, subject: Uint8Array.of(1) }));
    await confirm(revoke({ version, subject: Uint8Array.of(1) }));
    expect(await outgoing()).toMatchObject([{ subject: null }]);
  });
});

describe('proofs', () => {
  test.each([
    ['secp256k1', secp256k1],
    ['secp256r1', p256],
  ] as const)('accepts both values of s on %s', async (name, curve) => {
    const { post } = start();
    const json = issue({}, ecdsaAccount(name));
    const { r, s } = curve.Signature.fromBytes(bs58.decode(json.proofs[0]));
    const mirrored = bs58.encode(new curve.Signature(r, curve.Point.Fn.ORDER - s).toBytes());
    expect((await post({ ...json, proofs: [mirrored] })).status).toBe(200);
    expect((await post(json)).status).toBe(200);
    expect(await post({ ...json, associationType: 2 })).toMatchObject(refusal(112, /Proof/));
  });

  test('reads subject and never hash', async () => {
    const { post } = start();
    const { subject, ...rest } = issue({ subject: Uint8Array.of(1, 2) });
    expect(await post({ ...rest, hash: subject })).toMatchObject(refusal(112, /Proof/));
    expect((await post({ ...rest, subject })).status).toBe(200);
  });

  test("wants the sender's proof and the sponsor's, in either order, and no other", async () => {
    const { post } = start();
    const plain = issue();
    const json = sponsored(plain, carol);
    const [own, sponsors] = json.proofs;
    for (const proofs of [[], [own], [own, own], [sponsors, sponsors], [own, sponsors, own]]) {
      expect(await post({ ...json, proofs })).toMatchObject(refusal(112, /proof/i));
    }
    expect(await post({ ...plain, proofs: json.proofs })).toMatchObject(refusal(112, /exactly 1/));
    expect(await post(json)).toMatchObject({ status: 200, json: { sponsor: carol.address } });
    expect((await post({ ...json, proofs: [sponsors, own] })).status).toBe(200);
  });

  test('refuses good ECDSA proofs as often as it is told to, and no Ed25519 proof', async () => {
    const { node, post } = start();
    const json = issue({}, ecdsaAccount('secp256k1'));
    node.refuseGoodEcdsaProofs(2);
    expect((await post(issue())).status).toBe(200);
    const wronglyRefused = refusal(
      112,
      /^State check failed. Reason: Proof doesn't validate as signature of/,
    );
    expect([await post(json), await post(json)]).toMatchObject([wronglyRefused, wronglyRefused]);
    expect((await post(json)).status).toBe(200);
  });
});

describe('rules', () => {
  const flags = (count: number) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, true]));
  /** Ten entries, each with 6 bytes around its value. */
  const dataOf = (bytes: number) =>
    Object.fromEntries(Array.from({ length: 10 }, (_, n) => [n, 'x'.repeat(n ? 1018 : bytes - 9222)]));

  test.each([
    ['subject', 256, 199, (size: number) => ({ subject: new Uint8Array(size).fill(255) })],
    ['entry count', 100, 10, (size: number) => ({ data: flags(size) })],
    ['key', 100, 10, (size: number) => ({ data: { ['é'.repeat(size)]: true } })],
    ['string', 1024, 10, (size: number) => ({ data: { s: 'é' + 'x'.repeat(size - 2) } })],
    ['binary', 1024, 10, (size: number) => ({ data: { b: new Uint8Array(size) } })],
    ['data size', 10_240, 10, (size: number) => ({ data: dataOf(size) })],
  ])('limits the %s to %i', async (_, limit, code, fields) => {
    const { post } = start();
    expect((await post(issue(fields(limit)))).status).toBe(200);
    expect(await post(issue(fields(limit + 1)))).toMatchObject({ status: 400, json: { error: code } });
  });

  const flag = { key: 'a', type: 'boolean', value: true };

  test.each([
    ['version 2', { ...issue(), version: 2 }, 199, /^UnsupportedVersion\(2\)$/],
    ['an unknown type', { ...issue(), type: 99 }, 199, /Bad transaction type/],
    ["another key's sender", { ...issue(), sender: bob.address }, 199, /doesn't match sender/],
    ['data in version 3', issue({ version: 3, data: { a: 1 } }), 199, /data is not supported/],
    [
      'a wide type in version 3',
      { ...issue({ version: 3 }), associationType: 2 ** 31 },
      199,
      /valid integer/,
    ],
    ['an expiry in version 1', issue({ version: 1, expires: 2e12 }), 199, /expiry is not supported/],
    ['an expiry of 0 in version 1', { ...issue({ version: 1 }), expires: 0 }, 199, /expiry is not supported/],
    ['a sponsor in version 1', sponsored(issue({ version: 1 }), carol), 199, /Sponsored/],
    ['ECDSA in version 1', issue({ version: 1 }, ecdsaAccount('secp256k1')), 199, /key type/],
    ['an empty key', issue({ data: { '': 1 } }), 199, /key/],
    ['a repeated key', { ...issue(), data: [flag, flag] }, 199, /Duplicate/],
    ["another network's recipient", issue({ recipient: account('bob', 'T').address }), 102, /address/],
    ['a wrong checksum', issue({ recipient: `${bob.address.slice(0, -3)}111` }), 102, /address/],
    ['digits in quotes', { ...issue(), fee: '50000000' }, 1, /json/],
    ['an integer beyond 64 bits', { ...issue(), associationType: 2n ** 63n }, 1, /json/],
    ['text that is not JSON', '{', 1, /json/],
  ])('refuses %s', async (_, json, code, message) => {
    const { post } = start();
    expect(await post(json)).toMatchObject(refusal(code, message));
  });

  test('takes a timestamp up to 90 minutes ahead of its clock and 2 hours behind its last block', async () => {
    const now = Date.now();
    const { node, post } = start({ now: () => now });
    node.setClockOffset(10 * MINUTE);
    const [earliest, latest] = [now - 120 * MINUTE, now + 100 * MINUTE];
    expect((await post(issue({ timestamp: earliest }))).status).toBe(200);
    expect((await post(issue({ timestamp: latest }))).status).toBe(200);
    expect(await post(issue({ timestamp: earliest - 1 }))).toMatchObject(refusal(303, /too old/));
    expect(await post(issue({ timestamp: latest + 1 }))).toMatchObject(refusal(303, /future/));
  });
});

describe('fees', () => {
  test.each([
    [500, {}],
    [600, { s: 'x'.repeat(250) }],
    [700, { s: 'x'.repeat(251) }],
  ])('asks the price of %i units', async (units, data) => {
    const { node, post } = start();
    node.setFeePrice(7n);
    expect(await post(issue({ data, fee: units * 7 - 1 }))).toMatchObject(
      refusal(112, /does not exceed minimal value/),
    );
    expect((await post(issue({ data, fee: units * 7 }))).status).toBe(200);
  });

  test('charges the minimum and not the fee field', async () => {
    const { confirm, balanceOf } = start();
    await confirm(issue({ fee: 20_000 * LTO }));
    expect(await balanceOf(alice)).toBe(9999.5 * LTO);
  });

  test("charges the transaction's sponsor, or an account that sponsors it", async () => {
    const { node, confirm, balanceOf, get } = start();
    await confirm(sponsored(issue(), carol));
    node.setSponsor(carol.address, bob.address);
    const [id] = await confirm(sponsored(issue(), carol));
    expect(await Promise.all([alice, bob, carol].map(balanceOf))).toEqual([
      1e4 * LTO,
      9999.5 * LTO,
      9999.5 * LTO,
    ]);
    expect((await get(`/transactions/info/${id}`)).effectiveSponsor).toBe(bob.address);
  });

  test('refuses an empty account only when its sponsor cannot pay either', async () => {
    const { node, post } = start();
    node.setBalance(alice.address, 0n);
    node.setSponsor(alice.address, carol.address);
    node.setBalance(carol.address, 49_999_999n);
    expect(await post(issue())).toMatchObject(refusal(112, /negative lto balance/));
    node.setBalance(carol.address, 50_000_000n);
    expect((await post(issue())).status).toBe(200);
  });

  test('leaves out of the block what the balance no longer covers', async () => {
    const { node, confirm, outgoing, balanceOf } = start();
    node.setBalance(alice.address, 50_000_000n);
    await confirm(issue(), issue({ associationType: 2 }));
    expect(await outgoing()).toMatchObject([{ type: 1 }]);
    expect(await balanceOf(alice)).toBe(0);
  });
});
