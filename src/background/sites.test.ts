import { describe, expect, test, vi } from 'vitest';
import { request } from '../protocol/testing/examples';
import { FakePage } from './testing/page';
import { connectedWallet, FIRST, SECOND, unlockedWallet } from './testing/scenes';
import { issues, walletWithNode } from './testing/sending';
import type { FakeWorker } from './testing/worker';

vi.mock('@noble/hashes/argon2.js', () => import('../vault/testing/fast-argon2'));

const ORIGIN = 'https://site.example';

const privatePage = (worker: FakeWorker, id: number) =>
  new FakePage(worker, ORIGIN, { tab: { id, incognito: true } });

async function connectPrivately(worker: FakeWorker, page: FakePage) {
  await page.call('connect', { networkId: 'T' });
  await worker.ask('queue.connect', {
    id: (await worker.waitingIds())[0],
    account: SECOND,
    useSuggestedNode: false,
  });
}

test('a private window has its own connection, off the disk, which ends with the last such window', async () => {
  const { worker, page, profile } = await connectedWallet();
  const secret = privatePage(worker, 9001);
  expect(await secret.answerOf('getAccount')).toEqual({ result: null });
  expect((await secret.answerOf('signTransaction', request())).error.code).toBe(4100);
  await connectPrivately(worker, secret);
  const keyOf = async (from: FakePage) => (await from.answerOf('getAccount')).result?.publicKey;
  expect([await keyOf(page), await keyOf(secret)]).toEqual([FIRST, SECOND]);
  expect(await (await worker.wallet.database.open()).getAll('sites')).toMatchObject([
    { state: { account: FIRST } },
  ]);

  await worker.wallet.endPrivateSession();
  expect(await keyOf(secret)).toBe(SECOND);
  await secret.close();
  await worker.wallet.endPrivateSession();
  expect([await keyOf(page), await keyOf(privatePage(worker, 9002))]).toEqual([FIRST, undefined]);
  expect(profile.session.has('privateSites')).toBe(false);
});

test('a block holds in private windows too', async () => {
  const { worker } = await connectedWallet();
  const secret = privatePage(worker, 9001);
  await connectPrivately(worker, secret);
  await worker.ask('sites.block', { origin: ORIGIN });
  await secret.answerOf('disconnect');
  expect([await secret.answerOf('getAccount'), (await secret.answerOf('connect')).error.code]).toEqual([
    { result: null },
    4001,
  ]);
});

test("a site's error does not tell which networks the wallet has, blocked or not", async () => {
  const { worker, page } = await connectedWallet();
  await worker.ask('networks.save', { id: 'K', name: 'Known' });
  const errors = async () => [
    await page.answerOf('connect', { networkId: 'K', node: 'x' }),
    await page.answerOf('connect', { networkId: 'U', node: 'x' }),
  ];
  const [known, unknown] = await errors();
  expect([known.error.code, known]).toEqual([-32602, unknown]);
  await worker.ask('sites.block', { origin: ORIGIN });
  expect(await errors()).toEqual(
    new Array(2).fill({ error: { code: 4001, message: 'The user has blocked this site.' } }),
  );
});

test('a site that disconnects while it is being blocked stays blocked', async () => {
  for (const order of [(a: any, b: any) => [a(), b()], (a: any, b: any) => [b(), a()]]) {
    const { worker } = await connectedWallet();
    const { sites } = worker.wallet;
    await Promise.all(
      order(
        () => sites.block({ origin: ORIGIN }),
        () => sites.disconnect({ origin: ORIGIN }),
      ),
    );
    expect(await sites.list()).toEqual([{ origin: ORIGIN, state: { kind: 'blocked' } }]);
  }
});

test('one rejection ends both of two calls to connect, and not those of others', async () => {
  const worker = await unlockedWallet();
  const [page, other] = [new FakePage(worker), new FakePage(worker, 'https://other.example')];
  const calls = [await page.call('connect'), await page.call('connect')];
  await other.call('connect');
  await worker.ask('queue.reject', { ids: (await worker.waitingIds()).slice(0, 1) });
  expect(calls.map((call) => page.answersTo(call)[0].error.code)).toEqual([4001, 4001]);
  expect(await worker.waitingIds()).toHaveLength(1);
});

test.each(['while the worker runs', 'while it is stopped'])(
  'pages that close %s leave no answer and no tab id',
  async (when) => {
    const scene = await walletWithNode();
    const { page, profile } = scene;
    await scene.approve('sendTransactions', [request(), request({ type: 17 })]);
    await page.call('signTransaction', request());
    expect(Object.keys(profile.session.get('listeningTabs'))).toHaveLength(1);
    if (when === 'while it is stopped') page.disconnect = () => undefined;
    await page.close();
    if (when === 'while it is stopped') await scene.restart();
    await scene.nextBlock(2);
    const database = await scene.worker.wallet.database.open();
    expect([
      await database.count('answers'),
      await database.count('requests'),
      profile.session.get('listeningTabs'),
    ]).toEqual([0, 0, {}]);
    expect(await scene.states()).toEqual(['confirmed', 'confirmed']);
  },
);

describe('suggested types', () => {
  const membership = {
    associationType: 1,
    name: 'Membership',
    fields: [{ key: 'since', label: 'Since', type: 'date' }],
  };

  test("are saved as the site's words for its network, and the same again opens no window", async () => {
    const { worker, page, profile } = await connectedWallet();
    const call = await page.call('suggestTypes', [membership]);
    await worker.ask('queue.saveTypes', { id: (await worker.waitingIds())[0] });
    expect(page.answersTo(call)).toEqual([{ result: null }]);
    expect((await worker.ask('wallet.state')).names.types).toEqual([
      { ...membership, associationType: '1', networkId: 'T', site: ORIGIN },
    ]);
    expect(await page.answerOf('suggestTypes', [{ ...membership, associationType: 1n }])).toEqual({
      result: null,
    });
    expect(profile.createdWindows).toHaveLength(1);
  });

  test.each([
    [
      'a DID type',
      [{ ...membership, associationType: 0x101 }],
      -32602,
      'types[0].associationType: is a DID type',
    ],
    ['a long name', [{ ...membership, name: 'x'.repeat(41) }], -32602, 'types[0].name: is longer than 40'],
    [
      'a long sentence',
      [{ ...membership, sentence: 'x'.repeat(141) }],
      -32602,
      'types[0].sentence: is longer than 140',
    ],
    ['an unknown blank', [{ ...membership, sentence: '{sender} agrees' }], -32602, '{sender}'],
    [
      'a claim to be the user',
      [{ ...membership, site: null, networkId: 'L' }],
      -32602,
      'networkId: is not a known field',
    ],
    ['one type twice', [membership, membership], -32602, 'types[1]: "1" is used twice'],
    [
      '21 types',
      issues(21).map(({ associationType }) => ({ associationType, name: 'x' })),
      -32005,
      'at most 20',
    ],
  ])('with %s are refused before any window', async (_case, types, code, words) => {
    const { page, profile } = await connectedWallet();
    expect((await page.answerOf('suggestTypes', types)).error).toEqual({
      code,
      message: expect.stringContaining(words),
    });
    expect(profile.createdWindows).toEqual([]);
  });

  test('need a connection', async () => {
    const page = new FakePage(await unlockedWallet());
    expect((await page.answerOf('suggestTypes', [membership])).error.code).toBe(4100);
  });
});
