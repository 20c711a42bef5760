import { expect, test, vi } from 'vitest';
import { alice, bob, RECIPIENT, request, signedJson } from '../../protocol/testing/examples';
import { approveOldest, connectedWallet } from '../testing/scenes';
import { HOUR, issues, MINUTE, walletWithNode } from '../testing/sending';

vi.mock('@noble/hashes/argon2.js', () => import('../../vault/testing/fast-argon2'));

test('a transaction is submitted, then in the open block, and confirmed only when that has closed', async () => {
  const scene = await walletWithNode();
  const { node, profile } = scene;
  const { result } = await scene.approved('sendTransaction', request({ associationType: 2n ** 63n - 1n }));
  expect(result.transaction.associationType).toBe('9223372036854775807');
  expect(node.broadcasts).toEqual([result.json]);
  await scene.alarm();
  expect(await scene.states()).toEqual(['submitted']);
  node.microblock();
  await scene.alarm();
  expect(await scene.states()).toEqual(['in-block']);

  node.closeBlock();
  await scene.restart('browser');
  expect(profile.alarms.has('track')).toBe(true);
  await scene.alarm();
  await scene.alarm();
  expect(await scene.items()).toMatchObject([
    { status: { state: 'confirmed', height: node.blocks()[0]!.height } },
  ]);
  expect(profile.alarms.has('track')).toBe(false);
});

test('one that the open block loses goes back, and is sent again', async () => {
  const scene = await walletWithNode();
  const { result } = await scene.approved('sendTransaction', request());
  scene.node.microblock();
  await scene.alarm();
  scene.node.loseMicroblocks();
  await scene.alarm();
  expect([await scene.states(), scene.node.broadcasts]).toEqual([['submitted'], [result.json, result.json]]);
});

test('a batch goes out four at a time, and never more', async () => {
  const { node, approved } = await walletWithNode();
  // No answer goes out until four are open, so one-by-one sending would never end.
  const held: (() => void)[] = [];
  node.onBroadcast(
    () =>
      new Promise((resolve) => {
        if (held.push(resolve) === 4) for (const release of held.splice(0)) release();
      }),
  );
  const { result } = await approved('sendTransactions', issues(20));
  expect(result).toMatchObject(issues(20).map((transaction) => ({ transaction })));
  expect(node.peakConcurrentBroadcasts()).toBe(4);
});

test('wherever the worker stops, the next one sends only the stored bytes and answers once', async () => {
  for (let at = 1; ; at++) {
    const scene = await walletWithNode();
    const { node, page, worker } = scene;
    const call = await page.call('sendTransactions', [...issues(3), request({ type: 17 })]);
    // The first step stores the approval. Before it nothing is signed.
    worker.steps.countFromHere({ at, mode: 'stop' });
    await approveOldest(worker);
    node.mine();
    await scene.wake();
    if (!worker.steps.stopped) {
      expect(at).toBeGreaterThan(6);
      return;
    }
    await scene.restart();
    await scene.nextBlock(3);

    const items = await scene.items();
    const where = `stopped at ${worker.steps.taken.at(-1)}`;
    expect(await scene.states(), where).toEqual(new Array(4).fill('confirmed'));
    expect(new Set(node.broadcasts), where).toEqual(new Set(items.map(({ json }) => json)));
    expect(page.answersTo(call), where).toEqual([
      { result: items.map(({ id, json }) => ({ id, json, transaction: JSON.parse(json) })) },
    ]);
  }
});

test("a refusal carries the node's reason and the signed transaction, and is not repeated", async () => {
  const scene = await walletWithNode();
  const { error } = await scene.approved('sendTransaction', request({ fee: 1 }));
  await scene.restart();
  await scene.alarm();
  expect(error).toMatchObject({ code: -32003, data: { answer: { error: 112 } } });
  expect(error.message).toContain('does not exceed minimal value');
  expect(scene.node.broadcasts).toEqual([error.data.json]);
});

test('each item of a batch has its own outcome, and one of over 90 minutes is too old', async () => {
  const scene = await walletWithNode();
  const ages = [180, 91, 89, -180];
  const { result } = await scene.approved(
    'sendTransactions',
    ages.map((age, index) =>
      request({ associationType: index, timestamp: scene.profile.time - age * MINUTE }),
    ),
  );
  expect(result.map(({ error }: any) => error?.code)).toEqual([-32003, -32003, undefined, -32003]);
  expect(result[1].error.message).toContain('over 90 minutes old');
  expect(await scene.states()).toEqual(['too-old', 'too-old', 'submitted', 'refused']);
  expect(scene.node.broadcasts).not.toContain(result[1].json);
});

test('a transaction that the node dropped is sent again, until it is too old', async () => {
  const scene = await walletWithNode();
  const { result } = await scene.approved('sendTransaction', request());
  scene.node.dropUnconfirmed();
  await scene.alarm();
  scene.node.dropUnconfirmed();
  scene.profile.time += 91 * MINUTE;
  await scene.nextBlock();
  expect([scene.node.broadcasts, await scene.states()]).toEqual([[result.json, result.json], ['too-old']]);
});

test('what the user only signed is never sent unasked, even if the site sent it and the node dropped it', async () => {
  const scene = await walletWithNode();
  const { result } = await scene.approved('signTransaction', request());
  scene.node.requests.length = 0;
  await scene.restart();
  await scene.alarm();
  expect(scene.node.requests).toEqual([]);
  await scene.post(result.json);
  for (const state of ['submitted', 'signed', 'signed']) {
    await scene.worker.ask('activity.check', { id: (await scene.entries())[0].id });
    expect(await scene.states()).toEqual([state]);
    scene.node.dropUnconfirmed();
  }
  expect(scene.node.broadcasts).toHaveLength(1);
});

test('with no node set, sending is refused before any window opens', async () => {
  const { page, profile } = await connectedWallet();
  expect((await page.answerOf('sendTransaction', request())).error.code).toBe(4901);
  expect(profile.createdWindows).toEqual([]);
});

test('a refused transaction that the site sends later is found on the chain', async () => {
  const scene = await walletWithNode();
  const { node } = scene;
  node.setFeePrice(200_000n);
  const { error } = await scene.approved('sendTransaction', request());
  node.setFeePrice(100_000n);
  await scene.post(error.data.json);
  node.mine();
  await scene.worker.ask('activity.check', { id: (await scene.entries())[0].id });
  expect(await scene.states()).toEqual(['confirmed']);
});

test("the worker learns the node's price by itself, for the next request's fee", async () => {
  const { node, approved } = await walletWithNode();
  node.setFeePrice(200_000n);
  const fees = [await approved('signTransaction', request()), await approved('signTransaction', request())];
  expect(fees.map(({ result }) => result.transaction.fee)).toEqual([50_000_000, 100_000_000]);
});

test('the activity keeps the codes that the user ticked for', async () => {
  const scene = await walletWithNode();
  await scene.page.call('signTransaction', request({ associationType: 0x101 }));
  const [id] = await scene.worker.waitingIds();
  await scene.worker.ask('queue.approve', { id, acknowledged: ['did-grant'] });
  expect(await scene.entries()).toMatchObject([{ acknowledged: ['did-grant'] }]);
});

test('paying for a statement does not make its recipient one that the user knows', async () => {
  const { worker, page, approved } = await walletWithNode();
  await approved('sponsorTransaction', signedJson({ recipient: alice.address }, bob));
  await approved('signTransaction', request());
  await page.call('signTransaction', request());
  expect((await worker.ask('queue.view')).contents.pastRecipients).toEqual([RECIPIENT]);
});

test('old activity can be deleted, but not what is still on its way', async () => {
  const scene = await walletWithNode();
  await scene.approved('signTransaction', request({ associationType: 7 }));
  const { result } = await scene.approved('sendTransaction', request());
  await scene.worker.ask('activity.delete', { ids: (await scene.entries()).map(({ id }) => id) });
  expect(await scene.items()).toMatchObject([{ id: result.id }]);
  expect(await (await scene.worker.wallet.database.open()).count('signedItems')).toBe(1);
});

test('Check status answers for an old entry while another is being sent', async () => {
  const scene = await walletWithNode();
  await scene.post((await scene.approved('signTransaction', request({ associationType: 7 }))).result.json);
  scene.node.mine();
  scene.profile.time += 5 * HOUR;
  scene.node.closeBlock();
  await scene.approve('sendTransactions', [request(), request({ type: 17 })]);
  await Promise.all([
    scene.wake(2),
    scene.worker.ask('activity.check', { id: (await scene.entries())[0].id }),
  ]);
  expect(await scene.states()).toEqual(['confirmed', 'submitted', 'waiting']);
});

test('a network’s courier leaves another network’s transactions alone', async () => {
  const scene = await walletWithNode();
  await scene.worker.ask('networks.save', { id: 'Q', name: 'Other', node: scene.node.url });
  await scene.approve('sendTransactions', [request(), request({ type: 17 })]);
  const asked = scene.node.requests.length;
  await scene.worker.wallet.outbox.courier('Q').run();
  expect([scene.node.requests.length, await scene.states()]).toEqual([asked, ['submitted', 'waiting']]);
});

test('a short request takes turns with a long one that came before it', async () => {
  const scene = await walletWithNode();
  scene.node.setFault('absent');
  await scene.approve('sendTransactions', issues(20));
  await scene.approve('sendTransaction', request({ associationType: 99 }));
  scene.node.setFault(undefined);
  await scene.wake();
  expect(scene.node.broadcasts.slice(0, 4).map((json) => JSON.parse(json).associationType)).toContain(99);
});

test('Check status says when what was only signed has grown too old, and when the node is away', async () => {
  const scene = await walletWithNode();
  await scene.approved('signTransaction', request());
  const [{ id }] = await scene.entries();
  scene.profile.time += 91 * MINUTE;
  await scene.nextBlock();
  await scene.worker.ask('activity.check', { id });
  expect(await scene.states()).toEqual(['too-old']);
  await scene.approved('signTransaction', request());
  scene.node.setFault('absent');
  expect((await scene.worker.send('activity.check', { id: (await scene.entries())[1].id })).error.code).toBe(
    4901,
  );
});
