import { describe, expect, test } from 'vitest';
import { createStandIn } from '../../e2e/stand-in-node';
import { encodeBody } from '../protocol/codec';
import { toSigned } from '../protocol/json-write';
import { inEnglish } from '../protocol/msg';
import { bob, proofBy, read, type Signer, signerOf } from '../protocol/testing/examples';
import { transactionId } from '../protocol/transaction';
import { readHistoryPage } from './answers';
import { NodeClient } from './client';
import { historyCoverage, readAllPages } from './history';
import { completeIncoming } from './incoming';
import { explainTip } from './tip';

const [carol, dave, user] = [3, 4, 5].map((byte) => signerOf('ed25519', new Uint8Array(32).fill(byte))) as [
  Signer,
  Signer,
  Signer,
];

function chain(history: boolean) {
  const node = createStandIn({ networkId: 'T', history });
  const client = new NodeClient(node.url, 'T', node.fetch);
  const send = (sender: Signer, fields: object = {}) => {
    const transaction = read({ recipient: user.address, timestamp: Date.now(), ...fields }, sender);
    const id = transactionId(encodeBody(transaction));
    return client.broadcast(id, toSigned(id, { transaction, proofs: [proofBy(sender, transaction)] }).json);
  };
  const incoming = async (ownSenders: Signer[] = []) => {
    const [tip, listed, past] = [
      await client.tip(),
      await client.associations(user.address),
      await client.history(user.address),
    ];
    const { associations, unasked } = await completeIncoming(
      client,
      user.address,
      listed.incoming,
      past,
      ownSenders.map(({ address }) => address),
      Date.now(),
    );
    return {
      senders: associations.map(({ sender }) => sender).sort(),
      unasked,
      coverage: historyCoverage(past, listed, tip.height),
    };
  };
  return { node, client, send, incoming };
}

async function hiddenByAStranger(history: boolean) {
  const scene = chain(history);
  for (const sender of [bob, carol, dave]) await scene.send(sender);
  scene.node.mine();
  await scene.send(dave, { type: 17 });
  scene.node.mine();
  expect((await scene.client.associations(user.address)).incoming).toEqual([]);
  return scene;
}

test("incoming has each sender's association, although a stranger's revoke hides them", async () => {
  const { incoming } = await hiddenByAStranger(true);
  expect(await incoming()).toEqual({
    senders: [bob.address, carol.address].sort(),
    unasked: 0,
    coverage: 'whole',
  });
});

test("with no history it finds only the wallet's own senders, and does not claim to be whole", async () => {
  const { incoming } = await hiddenByAStranger(false);
  expect(await incoming([bob])).toEqual({ senders: [bob.address], unasked: 0, coverage: 'unknown' });
});

test('a sender that the node gives no answer about is counted, and not passed over', async () => {
  const { node, incoming } = await hiddenByAStranger(true);
  node.setGateway({ status: 500, only: new RegExp(`status/${bob.address}`) });
  expect(await incoming()).toMatchObject({ senders: [carol.address], unasked: 1 });
});

test('a listed association that the history lacks shows that the node keeps none', async () => {
  const { node, send, incoming } = chain(false);
  await send(bob);
  node.microblock();
  expect((await incoming()).coverage, 'the open block shows with or without the index').toBe('unknown');
  node.closeBlock();
  expect((await incoming()).coverage).toBe('not-kept');
});

test('an anchor in the open block is passed over', async () => {
  const { node, client, send } = chain(false);
  await send(bob);
  node.addAnchor(bob.address);
  node.microblock();
  expect((await client.history(bob.address)).events).toMatchObject([{ type: 16 }]);
});

test.each([0, 1, 3, 4])('history in pages of 5 is whole with %i in the open block', async (open) => {
  const { node, send } = chain(true);
  for (let type = 0; type < 12 + open; type++) {
    await send(bob, { associationType: type });
    if (type === 11) node.mine();
  }
  node.microblock();
  const { events, complete } = await readAllPages(async (offset, limit) => {
    const response = await node.fetch(
      `${node.url}/transactions/address/${bob.address}?type=issue-association&limit=${limit}&offset=${offset}`,
    );
    return readHistoryPage(await response.json());
  }, 5);
  expect([events.length, complete]).toEqual([12 + open, true]);
});

describe('a last block that does not fit the clock', () => {
  const HOUR = 3_600_000;
  const explain = (blockTime: number, nodeClock?: number) => {
    const { clockAhead, stalled } = explainTip({ height: 9, time: blockTime }, 0, nodeClock);
    return [clockAhead, stalled && inEnglish(stalled)];
  };

  test.each([
    [
      'an old block on a right clock',
      -3 * HOUR,
      0,
      [0, 'The node has stalled: its last block is 3 hours old.'],
    ],
    ['a clock that is ahead', -3 * HOUR, -3 * HOUR, [3 * HOUR, undefined]],
    ['a clock that is behind', 3 * HOUR, 3 * HOUR, [-3 * HOUR, undefined]],
    ["a block from the future, without the node's clock", 3 * HOUR, undefined, [-3 * HOUR, undefined]],
    [
      "an old block, without the node's clock",
      -3 * HOUR,
      undefined,
      [0, expect.stringMatching(/Either the node has stalled, or this computer’s clock/)],
    ],
  ])('%s', (_case, blockTime, nodeClock, expected) => {
    expect(explain(blockTime, nodeClock)).toEqual(expected);
  });
});
