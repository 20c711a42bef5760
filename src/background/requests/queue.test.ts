import { describe, expect, test, vi } from 'vitest';
import { fromBase64 } from '../../protocol/bytes';
import { request } from '../../protocol/testing/examples';
import { transactionId } from '../../protocol/transaction';
import { PASSWORD } from '../../vault/testing/examples';
import { FakePage } from '../testing/page';
import { approveOldest, connectedPage, connectedWallet, FIRST, SECOND } from '../testing/scenes';
import { EXPIRY_ALARM } from './presenter';

vi.mock('@noble/hashes/argon2.js', () => import('../../vault/testing/fast-argon2'));

const refusal = (code: number) => [{ error: { code } }];

describe('limits', () => {
  test("a site's eleventh request is refused before it is read, and other sites still work", async () => {
    const { worker, page } = await connectedWallet();
    const other = await connectedPage(worker, 'https://other.example');
    for (let count = 0; count < 10; count++) await page.call('signTransaction', request());
    const secondTab = new FakePage(worker);
    expect((await secondTab.answerOf('signTransaction', 'unreadable')).error.code).toBe(-32005);
    await other.call('signTransaction', request());
    expect(await worker.waitingIds()).toHaveLength(11);
  });

  test('the fifty-first request is refused, also after a restart, until there is room', async () => {
    let { worker } = await connectedWallet();
    for (let site = 0; site < 50; site++)
      await new FakePage(worker, `https://${site}.example`).call('connect');
    worker = await worker.restart();
    const late = new FakePage(worker, 'https://late.example');
    expect((await late.answerOf('connect')).error.code).toBe(-32005);
    await worker.ask('queue.reject', { ids: (await worker.waitingIds()).slice(0, 1) });
    await late.call('connect');
    expect((await worker.ask('queue.view')).waiting[49].origin).toBe('https://late.example');
  });

  test('the worker refuses 10,001 transactions itself, whatever the page checked', async () => {
    const { page, profile } = await connectedWallet();
    const params = JSON.stringify(new Array(10_001).fill(request()));
    page.post({ type: 'call', id: 'big', method: 'signTransactions', params });
    await profile.idle();
    expect(page.answersTo('big')).toMatchObject(refusal(-32005));
  });
});

test('a request ends after 30 minutes, and cannot be approved while the alarm is late', async () => {
  const { worker, page, profile } = await connectedWallet();
  await worker.ask('settings.setAutoLock', { minutes: 60 });
  const deadline = profile.time + 30 * 60_000;
  const call = await page.call('signTransaction', request());
  expect(profile.alarms.get(EXPIRY_ALARM)).toEqual({ when: deadline });
  profile.time = deadline - 1;
  const younger = await page.call('signTransaction', request());
  await worker.wallet.presenter.expire();
  expect(page.answersTo(call)).toEqual([]);

  profile.time = deadline;
  expect((await approveOldest(worker)).error.code).toBe(4001);
  await worker.restart();
  expect([page.answersTo(call), page.answersTo(younger)]).toMatchObject([refusal(4001), []]);
});

test('requests stay oldest first when the clock goes back and the worker restarts', async () => {
  const { worker, page, profile } = await connectedWallet();
  for (let count = 0; count < 8; count++) {
    await page.call('signTransaction', request());
    profile.time -= 5000;
  }
  const order = await worker.waitingIds();
  expect(await (await worker.restart()).waitingIds()).toEqual(order);
});

test('two like calls in one millisecond get different ids', async () => {
  const { worker, page } = await connectedWallet();
  const calls = [
    await page.call('signTransaction', request()),
    await page.call('signTransaction', request()),
  ];
  await approveOldest(worker);
  await approveOldest(worker);
  expect(new Set(calls.map((call) => page.answersTo(call)[0].result.id)).size).toBe(2);
});

describe('a page that reuses a call id', () => {
  const grant = request({ associationType: 0x108 });

  test('gets the bytes that were shown signed, and not its new ones', async () => {
    const { worker, page } = await connectedWallet();
    const call = await page.call('signTransaction', request());
    const [shown] = (await worker.ask('queue.view')).contents.bodies;
    await page.call('signTransaction', grant, call);
    await approveOldest(await worker.restart());
    expect(page.answersTo(call)).toMatchObject([{ result: { id: transactionId(fromBase64(shown, '')) } }]);
  });

  test('after withdrawing the first cannot take over the click that was meant for it', async () => {
    const { worker, page, profile } = await connectedWallet();
    const call = await page.call('signTransaction', request());
    const [shown] = await worker.waitingIds();
    page.disconnect();
    await profile.idle();
    page.connectTo(worker);
    await profile.idle();
    await page.call('signTransaction', grant, call);
    expect(await worker.waitingIds()).toHaveLength(1);
    await expect(worker.ask('queue.approve', { id: shown })).rejects.toMatchObject({ code: 4001 });
    expect(await worker.ask('activity.list')).toEqual([]);
  });

  test("of another tab can neither read nor end that tab's call", async () => {
    const { worker, page, profile } = await connectedWallet();
    const call = await page.call('signTransaction', request());
    const other = new FakePage(worker);
    other.post({ type: 'resume', id: call });
    await profile.idle();
    other.disconnect();
    await approveOldest(worker);
    expect(other.answersTo(call)).toMatchObject(refusal(4001));
    expect(page.answersTo(call)).toMatchObject([{ result: { transaction: request() } }]);
  });
});

test.each([
  ['sites.setAccount', { origin: 'https://site.example', account: SECOND }, 4100],
  ['sites.forget', { origin: 'https://site.example' }, 4100],
  ['sites.block', { origin: 'https://site.example' }, 4001],
  ['accounts.remove', { account: FIRST, password: PASSWORD }, 4100],
  ['vault.reset', {}, 4001],
] as const)("%s withdraws the site's request and tells its page", async (method, params, code) => {
  const { worker, page } = await connectedWallet();
  await page.call('getAccount');
  const call = await page.call('signTransaction', request());
  const next = await worker.restart();
  page.heard.length = 0;
  await next.ask(method, params);
  expect(page.answersTo(call)).toMatchObject(refusal(code));
  expect(page.heard).toContainEqual({ recheck: page.document });
});

test('a blocked site cannot lift its block, and opens no window', async () => {
  const { worker, page, profile } = await connectedWallet();
  await worker.ask('sites.block', { origin: page.sender.origin });
  await page.call('disconnect');
  expect((await page.answerOf('connect')).error.code).toBe(4001);
  expect(profile.createdWindows).toEqual([]);
});

test('a locked wallet keeps the request and signs nothing', async () => {
  const { worker, page } = await connectedWallet();
  await worker.ask('vault.lock');
  const call = await page.call('signTransaction', request());
  expect((await approveOldest(worker)).error.code).toBe(4100);
  expect([page.answersTo(call), (await worker.waitingIds()).length]).toEqual([[], 1]);
});

test('a tab that closed while the worker was stopped loses its request', async () => {
  const { worker, page, profile } = await connectedWallet();
  await page.call('signTransaction', request());
  profile.pages.length = 0;
  expect(await (await worker.restart()).waitingIds()).toEqual([]);
});

test("nothing waits past a browser restart, not even the wallet's own request", async () => {
  const { worker } = await connectedWallet();
  const inputs = JSON.stringify(request());
  await worker.ask('queue.submit', { callId: '1', account: FIRST, networkId: 'T', inputs, send: false });
  const next = await worker.restart();
  expect(await next.waitingIds()).toHaveLength(1);
  expect(await (await next.restart('browser')).waitingIds()).toEqual([]);
});

test('a site can suggest a node only for a network that the wallet does not know', async () => {
  const { worker, page } = await connectedWallet();
  for (const networkId of ['L', 'X']) {
    await page.call('connect', { networkId, node: 'https://node.example' });
    const [id] = await worker.waitingIds();
    await worker.ask('queue.connect', { id, account: FIRST, useSuggestedNode: true });
  }
  const { networks } = await worker.ask('wallet.state');
  expect(networks.filter(({ node }: any) => node).map(({ id }: any) => id)).toEqual(['X']);
});
