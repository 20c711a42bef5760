import { pressAndClose } from '../driver/screens';
import { ALICE, BOB, ISSUE } from '../support/accounts';
import { officiallyValid } from '../support/official';
import { dumpStorage } from '../support/storage';
import { button, expect, test } from '../support/test';

test('Approve still works after the worker stopped, with one result and no second window', async ({
  wallet,
  site,
}) => {
  const { approval, decide } = await site.request('signTransaction', ISSUE);
  await expect(button(approval, 'Approve')).toBeEnabled();
  let windows = 0;
  wallet.context.on('page', () => windows++);
  for (let stops = 0; stops < 3; stops++) await wallet.stopWorker();
  expect(officiallyValid((await decide('Approve')).result.transaction)).toBe(true);
  expect([windows, (await wallet.activity()).length]).toEqual([0, 1]);
});

test('a worker that stops before the window opens, or before it notes the window, leaves exactly one', async ({
  wallet,
  site,
}) => {
  for (const opensFirst of [false, true]) {
    await wallet.worker().evaluate((opens) => {
      const { windows } = (globalThis as any).chrome;
      const create = windows.create.bind(windows);
      windows.create = async (options: object) => {
        if (opens) await create(options);
        await new Promise(() => Object.assign(globalThis, { stuck: true }));
      };
    }, opensFirst);
    const outcome = await site.start('signTransaction', ISSUE);
    await expect.poll(() => wallet.worker().evaluate('globalThis.stuck')).toBe(true);
    await wallet.stopWorker();

    await expect.poll(() => wallet.approvals().length).toBe(1);
    await pressAndClose(wallet.approvals()[0]!, 'Approve');
    expect(officiallyValid((await outcome()).result.transaction)).toBe(true);
    expect(wallet.approvals()).toEqual([]);
  }
});

test('an answer that was signed but not delivered reaches the page from the next worker', async ({
  wallet,
  site,
}) => {
  await wallet.worker().evaluate(() => {
    (globalThis as any).chrome.runtime.onConnect.addListener((port: any) => {
      const post = port.postMessage.bind(port);
      port.postMessage = (message: any) => message.answer ?? post(message);
    });
  });
  await site.page.reload();
  const { approval, outcome } = await site.request('signTransaction', ISSUE);
  await pressAndClose(approval, 'Approve');
  expect((await dumpStorage(wallet.ownPage)).stores.answers!.records).toHaveLength(1);

  await wallet.stopWorker();
  const { result } = await outcome();
  expect((await wallet.activity()).map(({ preview }) => preview)).toEqual([result.json]);
  await expect.poll(async () => (await dumpStorage(wallet.ownPage)).stores.answers!.records).toEqual([]);
});

test('a page hears of a change of account that is made after the worker stopped', async ({
  wallet,
  site,
}) => {
  await wallet.ask('accounts.add', { accounts: [{ source: BOB.source, backedUp: true }] });
  const heard = await site.listen();
  await wallet.stopWorker();
  await wallet.ask('sites.setAccount', { origin: site.origin, account: BOB.publicKey });
  await expect.poll(heard).toEqual([BOB.on('T')]);
});

test('a page that returns from the back/forward cache has its old call ended, and its next call works', async ({
  wallet,
  site,
}) => {
  const { page } = site;
  const { approval } = await site.request('signTransaction', ISSUE);
  await page.evaluate((request) => {
    Object.assign(window, {
      left: window.lto!.signTransaction(request as any).catch((error: unknown) => (error as any).code),
    });
  }, ISSUE);
  await expect.poll(() => wallet.badge()).toBe('2');
  await Promise.all([approval.waitForEvent('close'), page.goto(await wallet.newOrigin())]);
  await page.goBack({ waitUntil: 'commit' });

  // The variable is there only if the page really came from the cache.
  const session = await wallet.context.newCDPSession(page);
  const inPage = async (expression: string) =>
    (await session.send('Runtime.evaluate', { expression, awaitPromise: true })).result.value;
  await expect.poll(() => inPage('window.left')).toBe(4001);
  expect(await inPage('lto.getAccount().then((account) => account.address)')).toBe(ALICE.on('T'));
  expect(wallet.approvals()).toEqual([]);
});

test('when the extension is reloaded, waiting and new calls reject with 4900', async ({ wallet, site }) => {
  const unused = await wallet.visit(site.origin);
  const { outcome } = await site.request('signTransaction', ISSUE);
  await wallet.ownPage.evaluate(() => void setTimeout(() => (globalThis as any).chrome.runtime.reload()));
  expect((await outcome()).error?.code).toBe(4900);
  expect((await site.call('getAccount')).error?.code).toBe(4900);
  expect((await unused.call('connect')).error?.code).toBe(4900);
});

test('closing the window rejects what waits, at set-up, unlock, connect and sign', async ({ empty }) => {
  const site = await empty.newSite();
  async function closeAt(shows: string, method: string, input?: unknown) {
    const { approval, outcome } = await site.request(method, input);
    await expect(button(approval, shows)).toBeVisible();
    await approval.close();
    expect((await outcome()).error?.code, shows).toBe(4001);
  }
  await closeAt('Create wallet', 'connect');
  await empty.create();
  await closeAt('Connect', 'connect');
  await empty.connect(site);
  await closeAt('Approve', 'signTransaction', ISSUE);
  await empty.ask('vault.lock');
  await closeAt('Unlock', 'signTransaction', ISSUE);
  expect(await empty.waiting()).toEqual([]);
});

test('closing the asking tab withdraws its request, also while the worker is stopped', async ({
  wallet,
  site,
}) => {
  const other = await wallet.visit(site.origin);
  const { approval } = await site.request('signTransaction', ISSUE);
  await Promise.all([approval.waitForEvent('close'), site.page.close()]);

  const second = await other.request('signTransaction', ISSUE);
  // A paused page cannot wake the worker, so nothing hears the tab close.
  const session = await wallet.context.newCDPSession(other.page);
  await session.send('Debugger.enable');
  await Promise.all([
    new Promise((paused) => session.once('Debugger.paused', paused)),
    session.send('Runtime.evaluate', { expression: 'setTimeout(() => { debugger; })' }),
  ]);
  await wallet.stopWorker();
  await Promise.all([
    second.approval.waitForEvent('close'),
    other.page.close().then(() => wallet.send('wallet.state')),
  ]);
  expect(await wallet.waiting()).toEqual([]);
});

test('a request that has waited 30 minutes is rejected', async ({ wallet, site }) => {
  const { outcome } = await site.request('signTransaction', ISSUE);
  const alarm = () => wallet.ownPage.evaluate(() => (globalThis as any).chrome.alarms.get('expire-requests'));
  // The worker sets it only after the window has had time to load, and may set it again.
  await expect.poll(alarm).toBeDefined();
  const { scheduledTime } = await alarm();
  expect(Math.round((scheduledTime - Date.now()) / 300_000) * 5).toBe(30);
  await wallet.worker().evaluate(async (due) => {
    const { alarms } = (globalThis as any).chrome;
    const create = alarms.create.bind(alarms);
    const ahead = due - Date.now() - 200;
    alarms.create = (name: string, { when }: { when: number }) => create(name, { when: when - ahead });
    Date.now = () => due + 1;
    await alarms.create('expire-requests', { when: due });
  }, scheduledTime);
  expect((await outcome()).error).toMatchObject({
    code: 4001,
    message: expect.stringContaining('30 minutes'),
  });
});

test('a window that cannot be placed opens without coordinates', async ({ wallet, site }) => {
  await wallet.worker().evaluate(() => {
    const { windows } = (globalThis as any).chrome;
    const create = windows.create.bind(windows);
    // The browser itself refuses these, as it does on a monitor that it misjudges.
    windows.create = (options: any) =>
      create('left' in options ? { ...options, left: 90_000, top: 90_000 } : options);
  });
  expect(officiallyValid((await site.approved('signTransaction', ISSUE)).transaction)).toBe(true);
});
