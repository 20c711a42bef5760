import { expect, onTestFinished, test, vi } from 'vitest';
import { startStandInNode } from '../../../e2e/stand-in-node';
import { request } from '../../protocol/testing/examples';
import { PASSWORD } from '../../vault/testing/examples';
import { approveOldest, connectedWallet } from '../testing/scenes';
import type { FakeWorker } from '../testing/worker';
import { TRACKING_ALARM } from './outbox';

vi.mock('@noble/hashes/argon2.js', () => import('../../vault/testing/fast-argon2'));

const HOUR = 3_600_000;

async function withNode(networkId = 'T') {
  const node = await startStandInNode({ networkId, blockMs: 'manual' });
  onTestFinished(() => node.close());
  const { worker, page, profile } = await connectedWallet();
  worker.nodeUrl = node.url;
  await worker.ask('networks.save', { id: 'T', name: 'Testnet', node: node.url });
  const approved = async (method: string, argument: unknown) => {
    const call = await page.call(method, argument);
    await approveOldest(worker);
    return page.answersTo(call)[0];
  };
  return { node, worker, page, profile, approved };
}

const issues = (count: number) =>
  Array.from({ length: count }, (_, index) => request({ associationType: index }));

async function latest(worker: FakeWorker) {
  const [entry] = await worker.ask('activity.list');
  const items: any[] = await worker.ask('activity.items', { id: entry.id });
  return { id: entry.id, items, states: items.map(({ status }) => status.state) };
}

test('a sent transaction is only submitted until a block confirms it, and then the alarm ends', async () => {
  const { node, worker, profile, approved } = await withNode();
  const { result } = await approved('sendTransaction', request({ associationType: 2n ** 63n - 1n }));
  expect(result.transaction.associationType).toBe('9223372036854775807');
  expect(node.broadcasts).toEqual([result.json]);
  await worker.wallet.tracker.onAlarm();
  expect((await latest(worker)).states).toEqual(['submitted']);

  const height = node.mine();
  const next = await worker.restart('browser');
  expect(profile.alarms.has(TRACKING_ALARM)).toBe(true);
  await next.wallet.tracker.onAlarm();
  await next.wallet.tracker.onAlarm();
  await next.ask('vault.unlock', { password: PASSWORD });
  expect((await latest(next)).items).toMatchObject([{ status: { state: 'confirmed', height } }]);
  expect(profile.alarms.has(TRACKING_ALARM)).toBe(false);
});

test('a batch goes out several at a time, and never more', async () => {
  const { node, approved } = await withNode();
  // No answer goes out until a full set is open, so one-by-one sending would never end.
  const held: (() => void)[] = [];
  node.onBroadcast(
    () =>
      new Promise((resolve) => {
        if (held.push(resolve) === CONCURRENCY) for (const release of held.splice(0)) release();
      }),
  );
  const { result } = await approved('sendTransactions', issues(5 * CONCURRENCY));
  expect(result).toMatchObject(issues(5 * CONCURRENCY).map((transaction) => ({ transaction })));
  expect(node.peakConcurrentBroadcasts()).toBe(CONCURRENCY);
});

test('items for one association each wait for the block of the one before', async () => {
  const { node, profile, approved } = await withNode();
  const events: unknown[] = [];
  profile.onSleep = () => events.push('block') && node.mine();
  node.onBroadcast((text) => void events.push(JSON.parse(text).type));
  await approved('sendTransactions', [request(), request({ type: 17 }), request()]);
  expect(events).toEqual([16, 'block', 17, 'block', 16]);
});

test('wherever the worker stops, the next one sends only the stored bytes and answers once', async () => {
  for (let at = 0; ; at++) {
    const { node, worker, page, profile } = await withNode();
    profile.onSleep = () => node.mine();
    const call = await page.call('sendTransactions', [...issues(3), request({ type: 17 })]);
    // The first step stores the approval. Before it nothing is signed.
    worker.steps.countFromHere({ at: at + 1, mode: 'stop' });
    await approveOldest(worker);
    if (!worker.steps.stopped) {
      expect(at).toBeGreaterThan(6);
      return;
    }
    node.mine();
    const next = await worker.restart();
    node.mine();
    await next.wallet.tracker.onAlarm();

    const { items, states } = await latest(next);
    const where = `stopped at ${worker.steps.taken.at(-1)}`;
    expect(states, where).toEqual(new Array(4).fill('confirmed'));
    expect(new Set(node.broadcasts), where).toEqual(new Set(items.map(({ json }) => json)));
    expect(page.answersTo(call), where).toEqual([
      { result: items.map(({ id, json }) => ({ id, json, transaction: JSON.parse(json) })) },
    ]);
  }
});

test('a node that restarts midway delays the batch and loses nothing', async () => {
  const { node, worker, profile, approved } = await withNode();
  let accepted = 0;
  node.onBroadcast(() => {
    if (++accepted === 6) node.setFault('absent');
  });
  const back = profile.time + 20_000;
  profile.onSleep = () => profile.time >= back && node.setFault(undefined);
  await approved('sendTransactions', issues(12));
  expect(profile.time).toBeGreaterThanOrEqual(back);
  expect((await latest(worker)).states).toEqual(new Array(12).fill('submitted'));
});

test('with the node away the site gets what was signed, and Broadcast later sends just that', async () => {
  const { node, worker, approved } = await withNode();
  node.setFault('absent');
  const { error } = await approved('sendTransaction', request());
  expect(error.code).toBe(4901);
  const { id, states } = await latest(worker);
  expect(states).toEqual(['signed']);

  node.setFault(undefined);
  await worker.ask('activity.send', { id });
  expect(node.broadcasts).toEqual([error.data.json]);
  expect((await latest(worker)).states).toEqual(['submitted']);
});

test("another network's node is sent nothing", async () => {
  const { node, approved } = await withNode('L');
  const { error } = await approved('sendTransaction', request());
  expect([error.code, error.message, node.broadcasts]).toEqual([
    4901,
    expect.stringMatching(/another network/),
    [],
  ]);
});

test("a refusal carries the node's reason and the signed transaction, and is not repeated", async () => {
  const { node, worker, approved } = await withNode();
  const { error } = await approved('sendTransaction', request({ fee: 1 }));
  await (await worker.restart()).wallet.tracker.onAlarm();
  expect(error).toMatchObject({ code: -32003, data: { answer: { error: 112 } } });
  expect(error.message).toContain('Not enough fee');
  expect(node.broadcasts).toEqual([error.data.json]);
});

test('each item of a batch has its own outcome, and only an old timestamp is too old', async () => {
  const { worker, profile, approved } = await withNode();
  const { result } = await approved('sendTransactions', [
    request({ associationType: 1, timestamp: profile.time - 3 * HOUR }),
    request({ associationType: 2, timestamp: profile.time + 3 * HOUR }),
    request({ associationType: 3 }),
  ]);
  expect(result.map(({ error }: any) => error?.code)).toEqual([-32003, -32003, undefined]);
  expect((await latest(worker)).states).toEqual(['too-old', 'refused', 'submitted']);
});

test('a transaction that the node dropped is sent again, until it is too old', async () => {
  const { node, worker, approved } = await withNode();
  const { result } = await approved('sendTransaction', request());
  node.dropUnconfirmed();
  await worker.wallet.tracker.onAlarm();
  node.dropUnconfirmed();
  node.setClockOffset(3 * HOUR);
  node.mine();
  await worker.wallet.tracker.onAlarm();
  expect(node.broadcasts).toEqual([result.json, result.json]);
  expect((await latest(worker)).states).toEqual(['too-old']);
});

test('what the user only signed is never sent unasked', async () => {
  const { node, worker, approved } = await withNode();
  await approved('signTransaction', request());
  const next = await worker.restart();
  await next.wallet.tracker.onAlarm();
  expect(node.requests).toEqual([]);
  await next.ask('activity.check', { id: (await latest(next)).id });
  expect([node.broadcasts, (await latest(next)).states]).toEqual([[], ['signed']]);
});

test('with no node set, sending is refused before any window opens', async () => {
  const { page, profile } = await connectedWallet();
  expect((await page.answerOf('sendTransaction', request())).error.code).toBe(4901);
  expect(profile.createdWindows).toEqual([]);
});

test('a refused item is not sent again once a later item about its association was accepted', async () => {
  const { node, worker, approved } = await withNode();
  const { result } = await approved('sendTransactions', [request({ fee: 1 }), request({ expires: 2e12 })]);
  expect(result.map(({ error }: any) => error?.code)).toEqual([-32003, undefined]);
  await expect(worker.ask('activity.send', { id: (await latest(worker)).id })).rejects.toThrow('would undo');
  expect(node.broadcasts).toHaveLength(2);
});

test('a refused transaction that the site sends later is found on the chain', async () => {
  const { node, worker, approved } = await withNode();
  node.setFeePrice(200_000n);
  const { error } = await approved('sendTransaction', request());
  node.setFeePrice(100_000n);
  await fetch(`${node.url}/transactions/broadcast`, { method: 'POST', body: error.data.json });
  node.mine();
  await worker.ask('activity.check', { id: (await latest(worker)).id });
  expect((await latest(worker)).states).toEqual(['confirmed']);
});

test('what the site sent and the node dropped is not sent again by the wallet', async () => {
  const { node, worker, approved } = await withNode();
  const { result } = await approved('signTransaction', request());
  await fetch(`${node.url}/transactions/broadcast`, { method: 'POST', body: result.json });
  for (const state of ['submitted', 'signed']) {
    await worker.ask('activity.check', { id: (await latest(worker)).id });
    expect((await latest(worker)).states).toEqual([state]);
    node.dropUnconfirmed();
  }
  expect(node.broadcasts).toHaveLength(1);
});
