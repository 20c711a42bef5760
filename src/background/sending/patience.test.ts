import { describe, expect, test, vi } from 'vitest';
import { request, signedJson, signers } from '../../protocol/testing/examples';
import { approveOldest } from '../testing/scenes';
import { HOUR, issues, MINUTE, saying, walletWithNode } from '../testing/sending';
import { Pace } from './pace';

vi.mock('@noble/hashes/argon2.js', () => import('../../vault/testing/fast-argon2'));

const BROADCAST = /^POST/;

test('a node that restarts midway delays the batch and loses nothing', async () => {
  const scene = await walletWithNode();
  const { node, profile } = scene;
  node.onBroadcast(() => {
    if (node.broadcasts.length === 6) node.setFault('absent');
  });
  const back = profile.time + 20_000;
  await scene.approve('sendTransactions', issues(12));
  while (profile.time < back) await scene.wake();
  node.setFault(undefined);
  await scene.wake();
  expect(await scene.states()).toEqual(new Array(12).fill('submitted'));
});

test('with the node away the site soon gets what was signed, and Broadcast later sends just that', async () => {
  const scene = await walletWithNode();
  scene.node.setFault('absent');
  const answer = await scene.approve('sendTransaction', request());
  const [{ signedAt: started }] = await scene.worker.ask('activity.list');
  await scene.wake(10);
  expect([answer().error.code, await scene.states(), scene.profile.time - started]).toEqual([
    4901,
    ['signed'],
    4000,
  ]);

  scene.node.setFault(undefined);
  await scene.worker.ask('activity.send', { id: (await scene.entries())[0].id });
  expect([scene.node.broadcasts, await scene.states()]).toEqual([[answer().error.data.json], ['submitted']]);
});

test("another network's node is sent nothing", async () => {
  const { node, approved } = await walletWithNode({ networkId: 'L' });
  const { error } = await approved('sendTransaction', request());
  expect([error.code, error.message, node.broadcasts]).toEqual([
    4901,
    expect.stringMatching(/another network/),
    [],
  ]);
});

test.each([
  ['seconds', () => '120'],
  ['a date', (now: number) => new Date(now + 121_000).toUTCString()],
])('Retry-After in %s is waited out, by the next worker too', async (_form, header) => {
  const scene = await walletWithNode();
  const { node, profile } = scene;
  const until = profile.time + 120_000;
  node.setGateway({
    status: 429,
    headers: { 'Retry-After': header(profile.time) },
    times: 1,
    only: BROADCAST,
  });
  const answer = await scene.approve('sendTransaction', request());
  expect((await scene.entries())[0].sending.pausedUntil).toBeGreaterThanOrEqual(until);
  node.requests.length = 0;
  await scene.restart();
  await scene.alarm();
  const askedAt: number[] = [];
  node.setDelay(() => (askedAt.push(profile.time), 0));
  await scene.wake(15);
  expect(answer().result).toBeDefined();
  expect(Math.min(...askedAt)).toBeGreaterThanOrEqual(until);
  expect(askedAt).toHaveLength(node.requests.length);
});

test('a pause of over ten minutes ends the call, with what was signed', async () => {
  const { node, approved } = await walletWithNode();
  node.setGateway({ status: 429, headers: { 'Retry-After': '601' }, only: BROADCAST });
  expect((await approved('sendTransaction', request())).error).toMatchObject({
    code: 4901,
    message: expect.stringContaining('HTTP 429'),
    data: { id: expect.any(String) },
  });
});

test('a 429 with no Retry-After is asked ever less often', async () => {
  const scene = await walletWithNode();
  scene.node.setGateway({ status: 429, only: BROADCAST });
  const until = scene.profile.time + MINUTE;
  await scene.approve('sendTransaction', request());
  while (scene.profile.time < until) await scene.wake();
  expect(scene.node.requests.filter((line) => BROADCAST.test(line))).toHaveLength(6);
});

test.each([
  [401, 'HTTP 401: access is denied'],
  [403, 'HTTP 403: access is denied'],
  [404, 'HTTP 404: there is no LTO node'],
  [413, 'HTTP 413: the transaction is too large'],
  [302, 'a redirect'],
])("a gateway's %i is named at once", async (status, words) => {
  const { node, approved } = await walletWithNode();
  node.setGateway({ status, only: BROADCAST });
  expect((await approved('sendTransaction', request())).error).toMatchObject({
    code: 4901,
    message: expect.stringContaining(words),
  });
});

test("a gateway's 404 is not taken for the node having dropped a transaction", async () => {
  const scene = await walletWithNode();
  await scene.approved('sendTransaction', request());
  scene.node.setGateway({ status: 404, only: /\/info\// });
  await scene.alarm();
  expect([await scene.states(), scene.node.broadcasts.length]).toEqual([['submitted'], 1]);
});

test.each([
  [2, 'submitted'],
  [3, 'refused'],
])('an ECDSA proof that is refused %i times ends %s', async (times, state) => {
  const scene = await walletWithNode();
  scene.node.refuseGoodEcdsaProofs(times);
  const json = JSON.stringify(signedJson({ timestamp: scene.profile.time }, signers[1]));
  await scene.worker.ask('activity.relay', { transactions: [json] });
  expect([await scene.states(), scene.node.broadcasts.length]).toEqual([[state], 3]);
});

test.each([
  [3 * HOUR, 'about 3 hours behind'],
  [-3 * HOUR, 'about 3 hours ahead'],
  [100 * MINUTE, 'about 100 minutes behind'],
])("with the node's clock %i ms off, the refusal names this computer's clock", async (offset, words) => {
  const { node, approved } = await walletWithNode();
  node.setClockOffset(offset);
  node.closeBlock();
  expect((await approved('sendTransaction', request())).error.message).toContain(
    `This computer’s clock is ${words}`,
  );
});

test('the pace halves while answers are slow, and comes back when they are quick', async () => {
  let time = 0;
  const pace = new Pace({ now: () => time });
  const widthAt = async (ms: number, count: number) => {
    for (let turn = 0; turn < count; turn++) await pace.timed('revoke', () => Promise.resolve((time += ms)));
    let [open, peak] = [0, 0];
    await pace.each(issues(8), async () => {
      peak = Math.max(peak, ++open);
      await new Promise((resolve) => setImmediate(resolve));
      open -= 1;
    });
    return peak;
  };
  expect([
    await widthAt(100, 1),
    await widthAt(2800, 1),
    await widthAt(1400, 9),
    await widthAt(2100, 1),
    await widthAt(100, 24),
  ]).toEqual([4, 2, 2, 1, 4]);
});

describe('a run that outlasts its timestamps', () => {
  /** Each answer takes a minute, so the last of 110 would be sent after 90. */
  async function slowRun() {
    const scene = await walletWithNode();

    scene.node.onBroadcast(() => {
      scene.profile.time += MINUTE;
      scene.node.mine();
      if (scene.node.broadcasts.length === 40)
        scene.node.setGateway({ status: 429, headers: { 'Retry-After': '1' }, times: 1, only: BROADCAST });
    });
    const answer = await scene.approve('sendTransactions', issues(110));
    return { scene, answer, id: (await scene.entries())[0].id };
  }

  test('is foreseen, and the rest can be signed again with nothing lost or doubled', async () => {
    const { scene, answer, id } = await slowRun();
    const { forecast } = (await scene.entries())[0].sending;
    expect(Math.round(forecast.msLeft / (5 * MINUTE)) * 5).toBe(70);
    expect(forecast.tooOld).toBeGreaterThanOrEqual(20);
    expect(forecast.savable).toBe(forecast.tooOld);

    await scene.worker.ask('activity.signAgain', { id, callId: 'again' });
    await approveOldest(scene.worker);
    await scene.wake(2);
    await scene.nextBlock();
    const ids = answer().result.map((signed: any) => signed.error ?? signed.id);
    expect(
      scene.node
        .blocks()
        .flatMap((block) => block.ids)
        .sort(),
    ).toEqual(ids.sort());
    expect((await scene.items()).filter(({ formerly }) => formerly).length).toBeGreaterThanOrEqual(20);
  });

  test('sends none of those while the user decides, and goes on with them after a rejection', async () => {
    const { scene, answer, id } = await slowRun();
    await scene.worker.ask('activity.signAgain', { id, callId: 'again' });
    const [{ task, id: requestId }] = (await scene.worker.ask('queue.view')).waiting;
    await scene.wake(2);
    expect([new Set(scene.node.broadcasts).size, answer()]).toEqual([
      110 - task.replaces.indexes.length,
      undefined,
    ]);
    await scene.worker.ask('queue.reject', { ids: [requestId] });
    await scene.wake(2);
    expect(answer().result.at(-1).error.message).toContain('over 90 minutes old');
  });

  test('can sign again what grew too old, but not what a later transaction has overtaken', async () => {
    const scene = await walletWithNode();
    await scene.approved('sendTransactions', issues(2, { timestamp: scene.profile.time - 100 * MINUTE }));
    await scene.approved('sendTransaction', saying('later'));
    await scene.worker.ask('activity.signAgain', { id: (await scene.entries())[0].id, callId: 'again' });
    await approveOldest(scene.worker);
    await scene.nextBlock();
    expect([await scene.states(), scene.roles().sort()]).toEqual([
      ['confirmed', 'too-old', 'confirmed'],
      ['later', 'none'],
    ]);
  });
});
