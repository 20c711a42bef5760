import type { Page } from '@playwright/test';
import { press, pressAndClose } from '../driver/screens';
import { ALICE, BOB } from '../support/accounts';
import { Site } from '../support/site';
import { dumpStorage } from '../support/storage';
import { expect, test } from '../support/test';

test('a blocked site cannot tell which networks the wallet has', async ({ wallet, node }) => {
  await wallet.useNode(node);
  const site = await wallet.newSite();
  const { approval } = await site.request('connect');
  await press(approval, 'Block site');
  await pressAndClose(approval, 'Block');

  const errors = [];
  for (const networkId of ['L', 'T', node.networkId, 'Q'])
    for (const suggested of ['x', node.url])
      errors.push((await site.call('connect', { networkId, node: suggested })).error);
  expect(errors[0]?.code).toBe(4001);
  expect(errors).toEqual(errors.map(() => errors[0]));
});

test('a site that takes over a dApp’s tab hears nothing of that dApp’s account', async ({ wallet, site }) => {
  const { page, origin } = site;
  await wallet.ask('accounts.add', { accounts: [{ source: BOB.source, backedUp: true }] });
  const record = (listening: Page) =>
    listening.evaluate(`window.rechecks = 0;
      for (const target of [window, performance]) target.addEventListener('liaison:recheck', () => rechecks++);`);
  await site.listen();
  const stayed = await wallet.visit(origin);
  await stayed.listen();
  await page.goto(await wallet.newOrigin());
  await Promise.all([record(page), record(stayed.page)]);

  await wallet.ask('sites.setAccount', { origin, account: BOB.publicKey });
  await expect.poll(() => stayed.page.evaluate('rechecks')).toBe(1);
  // Messages to a tab keep their order, so any earlier one has arrived when this call ends.
  await site.call('getAccount');
  expect(await page.evaluate('rechecks')).toBe(0);
});

test('private windows have their own connections, which end with the last of them', async ({
  empty: wallet,
}) => {
  await wallet.ownPage.goto('chrome://extensions');
  await wallet.ownPage.evaluate(
    (extensionId) =>
      (globalThis as any).chrome.developerPrivate.updateExtensionConfiguration({
        extensionId,
        incognitoAccess: true,
      }),
    new URL(wallet.origin).host,
  );
  await wallet.restart();
  await wallet.create([ALICE, BOB]);
  const ordinary = await wallet.connectedSite();
  const other = await wallet.newOrigin();

  async function openPrivately(url: string) {
    const [page] = await Promise.all([
      wallet.context.waitForEvent('page'),
      wallet.ownPage.evaluate(
        (target) => (globalThis as any).chrome.windows.create({ url: target, incognito: true }),
        url,
      ),
    ]);
    await page.waitForURL(`${url}/`);
    return new Site(page);
  }
  const addressIn = async (site: Site) => (await site.call('getAccount')).result?.address;

  const first = await openPrivately(ordinary.origin);
  expect(await addressIn(first)).toBeUndefined();
  await wallet.connect(first, 'T', BOB.publicKey);
  const second = await wallet.connect(await openPrivately(other));
  expect([await addressIn(ordinary), await addressIn(first)]).toEqual([ALICE.on('T'), BOB.on('T')]);
  expect(await addressIn(await wallet.visit(other))).toBeUndefined();
  expect(JSON.stringify((await dumpStorage(wallet.ownPage)).stores)).not.toContain(other);

  await first.page.close();
  expect(await addressIn(second)).toBe(ALICE.on('T'));
  await wallet.stopWorker();
  await second.page.close();
  await expect.poll(async () => (await wallet.ask('wallet.state')).sites).toHaveLength(1);
  expect(await addressIn(await openPrivately(other))).toBeUndefined();
  expect(await addressIn(ordinary)).toBe(ALICE.on('T'));
});
