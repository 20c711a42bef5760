import { describe, expect, onTestFinished, test } from 'vitest';
import { startStandInNode } from '../../e2e/stand-in-node';
import { encodeBody } from '../protocol/codec';
import { toSigned } from '../protocol/json-write';
import { alice, bob, proofBy, read } from '../protocol/testing/examples';
import { transactionId } from '../protocol/transaction';
import { NodeClient } from './client';

const ID = 'A'.repeat(44);

/** Gives these answers in turn, whatever is asked. */
function answering(...answers: [number, unknown][]) {
  return new NodeClient('https://node.example', 'T', () => {
    const [status, json] = answers.shift()!;
    return Promise.resolve(Response.json(json, { status }));
  });
}

async function standIn() {
  const node = await startStandInNode({ networkId: 'T', blockMs: 'manual', history: true });
  onTestFinished(() => node.close());
  const client = new NodeClient(node.url, 'T', fetch);
  const send = (fields: object, sender = alice) => {
    const transaction = read({ recipient: bob.address, timestamp: Date.now(), ...fields }, sender);
    const id = transactionId(encodeBody(transaction));
    const { json } = toSigned(id, { transaction, proofs: [proofBy(sender, transaction)] });
    return client.broadcast(id, json);
  };
  return { node, client, send };
}

test('what one account sends is outgoing for it and incoming for the other', async () => {
  const { node, client, send } = await standIn();
  await send({ associationType: 1 });
  await send({ associationType: 2, recipient: alice.address }, bob);
  node.mine();
  const [toBob, toAlice] = [[{ associationType: 1n }], [{ associationType: 2n }]];
  expect(await client.associations(alice.address)).toMatchObject({ outgoing: toBob, incoming: toAlice });
  expect(await client.associations(bob.address)).toMatchObject({ outgoing: toAlice, incoming: toBob });
});

test('64-bit integers come back exactly, in the list, the history and the balance', async () => {
  const { node, client, send } = await standIn();
  const data = [{ key: 'n', type: 'integer', value: -(2n ** 63n) }];
  const fields = { associationType: 2n ** 63n - 1n, data };
  await send(fields);
  const height = node.mine() - 1;
  node.setBalance(alice.address, 2n ** 53n + 1n);
  expect((await client.associations(alice.address)).outgoing).toMatchObject([fields]);
  expect(await client.history(alice.address)).toMatchObject({
    events: [{ ...fields, height }],
    complete: true,
  });
  expect(await client.availableBalance(alice.address)).toBe(2n ** 53n + 1n);
});

test('a node of another network, and one that has stalled, are named as such', async () => {
  const { node, client } = await standIn();
  await client.checkNetwork();
  await expect(new NodeClient(node.url, 'L', fetch).checkNetwork()).rejects.toMatchObject({
    problem: 'wrong-network',
  });
  const tip = await client.tip();
  expect(await client.currentTip(tip.time + 30 * 60_000 - 1)).toMatchObject(tip);
  node.setClockOffset(30 * 60_000);
  await expect(client.currentTip(tip.time + 30 * 60_000)).rejects.toMatchObject({ problem: 'stalled' });
});

describe('a repeated broadcast', () => {
  const inTheState = { error: 112, message: `Transaction ${ID} is already in the state on a height of 7` };
  const mined = { id: ID, height: 7 };

  test('is accepted when it is "already in the state", even if the node then cannot find it', async () => {
    expect(await answering([400, inTheState], [200, mined]).broadcast(ID, '')).toEqual({
      state: 'mined',
      height: 7,
    });
    expect(await answering([400, inTheState], [503, {}]).broadcast(ID, '')).toEqual({ state: 'pooled' });
  });

  const gone = { error: 199, message: "The association doesn't exist" };

  test('of a mined revoke is found, although the node refuses it for its effect', async () => {
    expect(await answering([400, gone], [200, mined]).broadcast(ID, '')).toEqual({
      state: 'mined',
      height: 7,
    });
    expect(await answering([400, gone], [404, { details: 'not here' }]).broadcast(ID, '')).toEqual({
      state: 'refused',
      refusal: gone,
    });
  });
});

test('a transaction that is mined between two questions is not taken for dropped', async () => {
  const client = answering(
    [404, { details: 'not here' }],
    [404, { details: 'not here' }],
    [200, { id: ID, height: 7 }],
  );
  expect(await client.locate(ID)).toEqual({ state: 'mined', height: 7 });
});

const listed = { sender: alice.address, recipient: bob.address, type: 1, timestamp: 1 };
const listing = (changes: object) => ({ outgoing: [{ ...listed, ...changes }], incoming: [] });
const list = (client: NodeClient) => client.associations(alice.address);

test('a listed association may have null for its subject and expiry', async () => {
  const { outgoing } = await list(answering([200, listing({ subject: null, expires: null })]));
  expect(outgoing).toMatchObject([{ subject: new Uint8Array(), expires: 0n, data: [] }]);
});

test.each<[string, (client: NodeClient) => Promise<unknown>, number, unknown]>([
  ['a verdict that is not true or false', (client) => client.checkNetwork(), 200, { valid: 'yes' }],
  ['null for an object', (client) => client.tip(), 200, null],
  ['a price of nothing', (client) => client.feePrice(), 200, { price: 0 }],
  ['a good body with a wrong status', (client) => client.feePrice(), 400, { price: 1 }],
  ['a negative balance', (client) => client.availableBalance(alice.address), 200, { available: -1 }],
  ['a sponsor that is a path', (client) => client.sponsorsOf(alice.address), 200, { sponsor: ['../status'] }],
  ['a missing direction', list, 200, { outgoing: [] }],
  ['swapped directions', list, 200, { outgoing: [], incoming: [listed] }],
  ['a fractional type', list, 200, listing({ type: 1.5 })],
  ['data of an unknown type', list, 200, listing({ data: [{ key: 'k', type: 'list', value: [] }] })],
  ['a history that is not nested', (client) => client.history(alice.address), 200, [listed]],
  ["another transaction's height", (client) => client.locate(ID), 200, { id: 'other', height: 7 }],
  ["another transaction's acceptance", (client) => client.broadcast(ID, ''), 200, { id: 'other' }],
  ['a refusal without a reason', (client) => client.broadcast(ID, ''), 400, { error: 112 }],
])('%s is nonsense', async (_case, ask, status, json) => {
  await expect(ask(answering([status, json]))).rejects.toMatchObject({ code: 4901, problem: 'nonsense' });
});
