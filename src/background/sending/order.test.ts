import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { request } from '../../protocol/testing/examples';
import type { FakePage } from '../testing/page';
import { approveOldest, connectedPage } from '../testing/scenes';
import { MINUTE, saying, walletWithNode } from '../testing/sending';

vi.mock('@noble/hashes/argon2.js', () => import('../../vault/testing/fast-argon2'));

const revoke = request({ type: 17 });

test('a batch that issues, revokes and issues again leaves the association active', async () => {
  const scene = await walletWithNode();
  const answer = await scene.approve('sendTransactions', [saying('first'), revoke, saying('last')]);
  scene.node.microblock();
  await scene.wake();
  const [first, second] = await scene.items();
  expect(scene.node.broadcasts, 'an open block is not enough').toEqual([first.json]);
  expect(second.status).toMatchObject({ state: 'waiting', on: first.id });

  await scene.nextBlock(4);
  expect([scene.roles(), answer().result.length]).toEqual([['last'], 3]);
  expect(scene.node.blocks().map(({ ids }) => ids.length)).toEqual([1, 1, 1]);
});

test("a second site's issue waits for the first site's revoke, and other associations do not", async () => {
  const scene = await walletWithNode();
  const other = await connectedPage(scene.worker, 'https://other.example');
  await scene.approved('sendTransaction', request());
  await scene.nextBlock();
  await scene.approved('sendTransaction', revoke);
  const again = await scene.approve('sendTransaction', saying('again'), other);
  const unrelated = await scene.approve('sendTransaction', request({ associationType: 2 }), other);
  await scene.wake();
  expect([again(), unrelated().error]).toEqual([undefined, undefined]);
  await scene.nextBlock(2);
  expect(scene.roles().sort()).toEqual(['again', 'none']);
});

test('the wallet also waits for one that it only signed, when the site has sent it', async () => {
  const scene = await walletWithNode();
  await scene.post((await scene.approved('signTransaction', saying('first'))).result.json);
  await scene.approve('sendTransaction', saying('last'));
  expect(await scene.states()).toEqual(['submitted', 'waiting']);
});

test('a dropped renewal is sent again before the revoke that follows it', async () => {
  const scene = await walletWithNode();
  await scene.approved('sendTransaction', saying('first'));
  await scene.nextBlock();
  await scene.approved('sendTransaction', saying('renewed'));
  scene.node.dropUnconfirmed();
  await scene.approve('sendTransaction', revoke);
  await scene.nextBlock(3);
  expect([scene.roles(), await scene.states()]).toEqual([[], ['confirmed', 'confirmed', 'confirmed']]);
});

describe.each([true, false])('with history %s, a dropped renewal is not sent again once', (history) => {
  test.each([
    ['a site has sent a later revoke', revoke, false, []],
    ['another computer has revoked', revoke, true, []],
    ['another computer has issued', saying('elsewhere'), true, ['elsewhere']],
  ])('%s', async (_case, later, isElsewhere, roles) => {
    const scene = await walletWithNode({ history });
    await scene.approved('sendTransaction', saying('first'));
    await scene.nextBlock();
    const renewal = (await scene.approved('sendTransaction', saying('renewed'))).result;
    scene.node.dropUnconfirmed();
    scene.profile.time += MINUTE;
    scene.node.closeBlock();
    await scene.post((await scene.approved('signTransaction', later)).result.json);
    if (isElsewhere) await scene.worker.ask('activity.delete', { ids: [(await scene.entries())[2].id] });
    await scene.nextBlock(2);
    expect([scene.roles(), (await scene.states())[1]]).toEqual([roles, 'overtaken']);
    expect(scene.node.broadcasts.filter((json) => json === renewal.json)).toHaveLength(1);
  });

  test('another computer has sent a revoke that it signed before', async () => {
    const scene = await walletWithNode({ history });
    await scene.approved('sendTransaction', saying('first'));
    await scene.nextBlock();
    const { json } = (await scene.approved('signTransaction', revoke)).result;
    await scene.worker.ask('activity.delete', { ids: [(await scene.entries())[1].id] });
    scene.profile.time += MINUTE;
    await scene.approved('sendTransaction', saying('renewed'));
    scene.node.dropUnconfirmed();
    await scene.post(json);
    await scene.nextBlock(2);
    expect([scene.roles(), await scene.states()]).toEqual([[], ['confirmed', 'overtaken']]);
  });

  test('but is when nothing came after it', async () => {
    const scene = await walletWithNode({ history });
    await scene.approved('sendTransaction', saying('first'));
    await scene.nextBlock();
    await scene.approved('sendTransaction', saying('renewed'));
    scene.node.dropUnconfirmed();
    await scene.nextBlock(2);
    expect(scene.roles()).toEqual(['renewed']);
  });
});

test('a repeat of a mined transaction is no success once another has followed it', async () => {
  const scene = await walletWithNode();
  const first = { ...saying('member'), timestamp: scene.profile.time };
  for (const input of [first, first, saying('admin')]) {
    expect((await scene.approved('sendTransaction', input)).error).toBeUndefined();
    await scene.nextBlock();
  }
  expect((await scene.approved('sendTransaction', first)).error.code).toBe(-32003);
  expect([scene.roles(), (await scene.states()).at(-1)]).toEqual([['admin'], 'overtaken']);
});

test('with history, a lost issue is sent again when the revoke from elsewhere came before it', async () => {
  const scene = await walletWithNode({ history: true });
  await scene.approved('sendTransaction', saying('first'));
  await scene.nextBlock();
  await scene.post((await scene.approved('signTransaction', revoke)).result.json);
  await scene.worker.ask('activity.delete', { ids: [(await scene.entries())[1].id] });
  await scene.nextBlock();
  await scene.approved('sendTransaction', saying('again'));
  scene.node.dropUnconfirmed();
  await scene.nextBlock(2);
  expect(scene.roles()).toEqual(['again']);
});

test('with no history, an association that has merely expired is not taken for revoked', async () => {
  const scene = await walletWithNode();
  await scene.approved('sendTransaction', { ...saying('first'), expires: scene.profile.time + MINUTE });
  await scene.nextBlock();
  await scene.approved('sendTransaction', saying('renewed'));
  scene.node.dropUnconfirmed();
  scene.profile.time += 2 * MINUTE;
  await scene.nextBlock(4);
  expect(scene.roles()).toEqual(['renewed']);
});

test('Broadcast does not send a refused item that a later one has overtaken', async () => {
  const scene = await walletWithNode();
  const answer = await scene.approve('sendTransactions', [request({ fee: 1 }), saying('last')]);
  await scene.wake();
  expect(answer().result.map(({ error }: any) => error?.code)).toEqual([-32003, undefined]);
  await scene.worker.ask('activity.send', { id: (await scene.entries())[0].id });
  expect([await scene.states(), scene.node.broadcasts.length]).toEqual([['overtaken', 'submitted'], 2]);
});

test('the wait for a block ends after 10 minutes from its start, however often the worker restarts', async () => {
  const scene = await walletWithNode();
  const answer = await scene.approve('sendTransactions', [request(), revoke]);
  const started = scene.profile.time;
  scene.profile.time = started + 9 * MINUTE;
  await scene.restart();
  expect(answer()).toBeUndefined();
  scene.profile.time = started + 10 * MINUTE;
  await scene.restart();
  expect(answer().result[1].error).toEqual({
    code: 4901,
    message: expect.stringContaining('within 10 minutes'),
  });
  expect(await scene.states()).toEqual(['submitted', 'signed']);
});

const step = fc.record({ revokes: fc.boolean(), associationType: fc.integer({ min: 1, max: 2 }) });
const event = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ site: fc.nat(1), steps: fc.array(step, { minLength: 1, maxLength: 3 }) }),
  },
  {
    weight: 6,
    arbitrary: fc.constantFrom('microblock', 'close', 'drop', 'lose', 'wake', 'alarm', 'restart'),
  },
  { weight: 1, arbitrary: fc.record({ stopAfter: fc.integer({ min: 1, max: 8 }) }) },
);

test("any mix of requests, losses, blocks and stops ends as the user's order implies", async () => {
  const property = fc.asyncProperty(fc.array(event, { minLength: 6, maxLength: 24 }), async (events) => {
    const scene = await walletWithNode();
    const { node, profile } = scene;
    const pages = [scene.page, await connectedPage(scene.worker, 'https://other.example')];
    const expected = new Map<number, string>();
    const calls: [FakePage, string][] = [];
    const happen: Record<string, () => unknown> = {
      microblock: () => node.microblock(),
      close: () => node.closeBlock(),
      drop: () => node.dropUnconfirmed(),
      lose: () => node.loseMicroblocks(),
      wake: () => scene.wake(),
      alarm: () => scene.alarm().catch(() => undefined),
      restart: () => scene.restart(),
    };
    for (const [turn, next] of events.entries()) {
      profile.time += 100;
      if (scene.worker.steps.stopped) await scene.restart();
      if (typeof next === 'string') await happen[next]!();
      else if ('stopAfter' in next) scene.worker.steps.countFromHere({ at: next.stopAfter, mode: 'stop' });
      else {
        const inputs = next.steps.map(({ revokes, associationType }, index) => {
          if (revokes) expected.delete(associationType);
          else expected.set(associationType, `${turn}.${index}`);
          return { ...(revokes ? revoke : saying(`${turn}.${index}`)), associationType };
        });
        const page = pages[next.site]!;
        calls.push([page, await page.call('sendTransactions', inputs)]);
        // The window repeats a click that a stopped worker did not take.
        for (let tries = 0; tries < 2; tries++) {
          if (scene.worker.steps.stopped) await scene.restart();
          if ((await scene.worker.waitingIds()).length > 0) await approveOldest(scene.worker);
        }
      }
    }
    await scene.restart();
    for (
      let blocks = 0;
      blocks < 80 && (await scene.states()).some((state) => !['confirmed', 'refused'].includes(state));
      blocks++
    )
      await scene.nextBlock();

    const items = await scene.items();
    expect(scene.roles().sort()).toEqual([...expected.values()].sort());
    const typeOf = new Map(items.map(({ id, json }) => [id, JSON.parse(json).associationType]));
    for (const { ids } of node.blocks())
      expect(new Set(ids.map((id) => typeOf.get(id))).size).toBe(ids.length);
    const mined = node.blocks().flatMap(({ ids }) => ids);
    for (const { id, status } of items)
      expect(status).toMatchObject(
        mined.includes(id)
          ? { state: 'confirmed' }
          : { state: 'refused', message: "The association doesn't exist" },
      );
    for (const [page, call] of calls) expect(page.answersTo(call)).toHaveLength(1);
  });
  await fc.assert(property, {
    seed: Number(process.env.ORDER_SEED ?? 1),
    numRuns: Number(process.env.ORDER_RUNS ?? 40),
  });
}, 3_600_000);
