import { Association } from '@ltonetwork/lto/transactions';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addressOf } from './address';
import { toBase58, toHex } from './bytes';
import { encodeBody } from './codec';
import { readRequest, readRequests } from './requests';
import {
  alice,
  bob,
  NOW,
  read,
  RECIPIENT,
  refusalOf,
  request,
  signedJson,
  signers,
} from './testing/examples';

describe('one request', () => {
  test('gets version 4, the sender, the time and the minimum fee', () => {
    expect(read()).toStrictEqual({
      type: 16,
      version: 4,
      networkId: 'T',
      senderKeyType: 'ed25519',
      senderPublicKey: alice.publicKey,
      timestamp: BigInt(NOW),
      fee: 50_000_000n,
      recipient: RECIPIENT,
      associationType: 1n,
      subject: new Uint8Array(),
      expires: 0n,
      data: [],
    });
  });

  test('gets a fee for its data at the known price', () => {
    const data = [{ key: 'k', type: 'boolean', value: true }];
    expect(read({ data }, { ...alice, feePrice: 3n }).fee).toBe(1800n);
  });

  test('keeps what it gives, even a low fee and an old time', () => {
    expect(read({ version: 3, fee: '7', timestamp: 10n ** 12n })).toMatchObject({
      version: 3,
      fee: 7n,
      timestamp: 10n ** 12n,
    });
  });

  test.each([
    { version: null, fee: null, timestamp: undefined, sender: null, subject: null, data: null, other: null },
    { proofs: [], subject: '', expires: 0, data: [] },
    { id: 'x', height: 1, blockSignature: 'x', effectiveFee: 1, effectiveSponsor: 'x' },
    { senderKeyType: 'secp256k1' },
    { sender: alice.address, senderKeyType: 'Ed25519', senderPublicKey: toBase58(alice.publicKey) },
  ])('is not changed by %j', (fields) => {
    expect(read(fields)).toEqual(read());
    expect(read({ ...fields, type: 17 })).toEqual(read({ type: 17 }));
  });

  test('may use the older field names, alone or in agreement with the new', () => {
    const older = { party: RECIPIENT, assocType: '1', hash: '3yZe7d' };
    const expected = read({ subject: '3yZe7d' });
    expect(readRequest({ type: 16, ...older }, alice)).toEqual(expected);
    expect(read({ ...older, subject: new TextEncoder().encode('test') })).toEqual(expected);
    expect(read({ ...older, subject: '' })).toEqual(expected);
  });

  test('may give its expiry as a Date', () => {
    expect(read({ expires: new Date(NOW) })).toEqual(read({ expires: NOW }));
  });

  test.each(['base64:AQI=', 'AQI=', 'AQI', Uint8Array.of(1, 2)])('may give binary data as %s', (value) => {
    expect(read({ data: [{ key: 'k', type: 'binary', value }] })).toMatchObject({
      data: [{ value: Uint8Array.of(1, 2) }],
    });
  });

  test('is not affected by later changes to the bytes that it gave', () => {
    const bytes = Uint8Array.of(1);
    const transaction = read({ subject: bytes, data: [{ key: 'k', type: 'binary', value: bytes }] });
    bytes.fill(2);
    expect(transaction).toMatchObject({ subject: Uint8Array.of(1), data: [{ value: Uint8Array.of(1) }] });
  });

  test.each(signers)('may be an unsigned transaction of the official library, for $keyType', (signer) => {
    expect(readRequest(new Association(1, RECIPIENT).toJSON(), signer)).toEqual(read({}, signer));
  });

  test.each(signers)('may be the bytes of a body, for $keyType', (signer) => {
    const transaction = read({ timestamp: NOW - 1 }, signer);
    expect(readRequest(encodeBody(transaction), signer)).toEqual(transaction);
  });
});

describe('a refusal has a code and names its field', () => {
  const cases: [string, number, string, unknown][] = [
    ['a transfer', 4200, 'type', { type: 4, amount: 1, recipient: 'wrong' }],
    ['another sender', 4100, 'sender', request({ sender: bob.address })],
    ['the account on another network', 4100, 'sender', request({ sender: addressOf(alice.publicKey, 'L') })],
    ['another key', 4100, 'senderPublicKey', request({ senderPublicKey: toBase58(bob.publicKey) })],
    [
      'another key type',
      4100,
      'senderKeyType',
      request({ sender: alice.address, senderKeyType: 'secp256r1' }),
    ],
    ["another sender's body", 4100, 'sender', encodeBody(read({}, bob))],
    [
      'a body with a time in seconds',
      -32602,
      'timestamp',
      encodeBody({ ...read(), timestamp: 1_700_000_000n }),
    ],
    ['a sender that is no address', -32602, 'sender', request({ sender: 'me' })],
    ['null', -32602, 'transaction', null],
    ['a list', -32602, 'transaction', [request()]],
    ['no type', -32602, 'type', request({ type: undefined })],
    ['no recipient', -32602, 'recipient', request({ recipient: null })],
    ['no association type', -32602, 'associationType', request({ associationType: null })],
    ['a type in hex', -32602, 'associationType', request({ associationType: '0x100' })],
    ['two types that differ', -32602, 'assocType', request({ assocType: 2 })],
    ['a proof', -32602, 'proofs', signedJson()],
    ['a sponsor', -32602, 'sponsor', request({ sponsor: bob.address })],
    ['an invalid Date', -32602, 'expires', request({ expires: new Date(NaN) })],
    ['a Date that would mean never', -32602, 'expires', request({ expires: new Date(0) })],
    ['data as a map', -32602, 'data', request({ data: { role: 'member' } })],
    ['a hole in the data', -32602, 'data[0]', request({ data: new Array(1) })],
    [
      'an unknown entry type',
      -32602,
      'data[0].type',
      request({ data: [{ key: 'k', type: 'float', value: 1 }] }),
    ],
    [
      'an unknown entry field',
      -32602,
      'data[0].val',
      request({ data: [{ key: 'k', type: 'string', val: '' }] }),
    ],
    ['bad base64', -32602, 'data[0].value', request({ data: [{ key: 'k', type: 'binary', value: '!' }] })],
  ];

  test.each(cases)('%s gives %i for %s', (_, code, field, input) => {
    const error = refusalOf(() => readRequest(input, alice));
    expect([error.code, error.message.split(':')[0]]).toEqual([code, field]);
  });

  test('a body may not name the other curve for the same key', () => {
    const body = encodeBody({ ...read({}, signers[1]), senderKeyType: 'secp256r1' });
    expect(refusalOf(() => readRequest(body, signers[1]!)).code).toBe(4100);
  });

  test('a huge field name cannot bury the cause', () => {
    expect(() => read({ ['x'.repeat(10_000)]: 1 })).toThrow(/^"x{60}…": is not a known field$/);
  });
});

describe('a batch', () => {
  test('is refused whole, with the index and the code of the first bad item', async () => {
    await expect(readRequests([request(), request(), { type: 4 }, null], alice)).rejects.toMatchObject({
      code: 4200,
      message: expect.stringMatching(/^Transaction at index 2: type:/),
    });
  });

  test('refuses a hole as it does any other bad item', async () => {
    await expect(readRequests(new Array(1), alice)).rejects.toThrow(
      'index 0: transaction: must be an object',
    );
  });

  test('keeps its order, and the one time for different associations', async () => {
    const fields = [3, 1, 2].map((associationType) => ({ associationType }));
    expect(await readRequests(fields.map(request), alice)).toEqual(fields.map((item) => read(item)));
  });

  test('gives each item without a timestamp an id of its own, and changes no given timestamp', async () => {
    const item = fc.record({
      type: fc.constantFrom(16, 17),
      associationType: fc.nat(1),
      timestamp: fc.option(fc.integer({ min: NOW, max: NOW + 3 }), { freq: 2 }),
      asBody: fc.boolean(),
    });
    const property = fc.asyncProperty(fc.array(item), async (items) => {
      const inputs = items.map(({ asBody, ...fields }) =>
        asBody && fields.timestamp ? encodeBody(read(fields)) : request(fields),
      );
      const batch = await readRequests(inputs, alice);
      const bodies = batch.map((transaction) => toHex(encodeBody(transaction)));
      items.forEach(({ timestamp }, index) => {
        if (timestamp) expect(batch[index]!.timestamp).toBe(BigInt(timestamp));
        else expect(bodies.filter((body) => body === bodies[index])).toHaveLength(1);
      });
    });
    await fc.assert(property, { seed: 3, numRuns: 200 });
  });
});
