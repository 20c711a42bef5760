import { bundle } from '../driver/bundle';
import { opensApproval, pressAndClose } from '../driver/screens';
import { ALICE, BOB, ISSUE } from '../support/accounts';
import { officiallyValid } from '../support/official';
import { expect, test } from '../support/test';

const NAMES =
  `dispatchEvent addEventListener setInterval clearInterval queueMicrotask btoa performance CustomEvent Event
  MutationObserver JSON Promise Map Set Error Number String BigInt Uint8Array Array Object`.split(/\s+/);

/** Each runs before the page uses the wallet. */
const HABITS = {
  'declares functions with the names of built-ins': NAMES.map((name) => `function ${name}() {}`).join(''),
  'declares constants with those names': `const ${NAMES.map((name) => `${name} = 0`).join()};`,
  'patches built-ins': `JSON.parse = JSON.stringify = Array.from = Object.keys = Object.assign = () => { throw 1; };
    EventTarget.prototype.dispatchEvent = EventTarget.prototype.addEventListener = () => true;`,
  'adds to the prototypes': `Array.prototype.toJSON = Object.prototype.toJSON = () => 'other';
    Object.prototype.expires = 2e12; Object.prototype.error = Object.prototype.json = Object.prototype.transaction = 1;`,
  'wraps the provider in a Proxy that binds methods': `window.lto = new Proxy(lto, {
    get: (target, name) => target[name].bind(target) });`,
};

test('the provider works whatever the page does to its own globals', async ({ wallet, site }) => {
  const entry = { key: 'role', type: 'string', value: 'member' };
  // The page reports through its console, since the driver's own scripts would not survive these pages.
  const use = `(async () => {
    let standard;
    announce({ register: (found) => (standard = found) });
    const { accounts } = await standard.features['standard:connect'].connect();
    const refusal = await lto.signTransaction({ expires: () => 1 }).catch((error) => error);
    const [signed] = await lto.signTransactions([{ ...${JSON.stringify({ ...ISSUE, data: [entry] })}, subject: bytes }]);
    const heard = { then: (resolve) => lto.on('accountChanged', resolve) };
    const change = (async () => await heard)();
    await lto.getAccount();
    console.info(accounts[0].publicKey.length, refusal.code, signed.transaction.data[0].value, signed.json);
    console.warn((await change).address);
  })()`;
  const before = `const bytes = Uint8Array.of(1); let announce;
    dispatchEvent(new CustomEvent('wallet-standard:app-ready', { detail: { register: (found) => (announce = (app) => app.register(found)) } }));`;
  await wallet.ask('accounts.add', { accounts: [{ source: BOB.source, backedUp: true }] });
  const { page, origin } = site;
  const printed = async (type: string) =>
    (await page.waitForEvent('console', (message) => message.type() === type)).text();

  for (const [index, [habit, script]] of Object.entries(HABITS).entries()) {
    await test.step(habit, async () => {
      const html = [before, script, use].map((code) => `<script>${code}</script>`).join('');
      const report = printed('info');
      const visit = () => page.goto(`${origin}/?${new URLSearchParams({ html })}`, { waitUntil: 'commit' });
      await pressAndClose(await opensApproval(wallet.context, visit), 'Approve');
      const [keyLength, code, role, json] = (await report).split(' ');
      expect([keyLength, code, role]).toEqual(['32', '-32602', 'member']);
      const transaction = JSON.parse(json!);
      expect(transaction).toMatchObject({ subject: '2', data: [entry] });
      expect([transaction.expires, officiallyValid(transaction)]).toEqual([undefined, true]);

      const next = index % 2 ? ALICE : BOB;
      const change = printed('warning');
      await wallet.ask('sites.setAccount', { origin, account: next.publicKey });
      expect(await change).toBe(next.on('T'));
    });
  }
});

test('after document.open(), waiting and new calls, events, discovery and leaving all work', async ({
  wallet,
  site,
}) => {
  const { page, origin } = site;
  await page.evaluate(`window.heard = []; void lto.on('accountChanged', (account) => heard.push(account))`);
  const { decide } = await site.request('signTransaction', ISSUE);
  await page.evaluate(`
    document.open();
    document.write('<script>window.early = lto.getAccount()</script>');
    document.close();`);
  expect(await page.evaluate('early')).toMatchObject({ address: ALICE.on('T') });
  expect(officiallyValid((await decide('Approve')).result.transaction)).toBe(true);
  await page.addScriptTag({
    content: await bundle(`export { getWallets } from '@wallet-standard/app';`, 'iife'),
  });
  expect(await page.evaluate('bundled.getWallets().get().map(({ name }) => name)')).toEqual(['Liaison']);

  await page.goto(await wallet.newOrigin());
  await wallet.ask('sites.forget', { origin });
  await page.goBack({ waitUntil: 'commit' });
  // The variable is there only if the page came from the back/forward cache, where the driver cannot follow.
  const session = await wallet.context.newCDPSession(page);
  const heard = () => session.send('Runtime.evaluate', { expression: 'window.heard', returnByValue: true });
  await expect.poll(async () => (await heard()).result.value).toEqual([null]);
});
