import { walletMethods } from '../../src/messages/wallet';
import { ALICE, ISSUE, PASSWORD } from '../support/accounts';
import { inContentScript } from '../support/content-script';
import { button, expect, test } from '../support/test';

const askOnPort = (name: string, message: object) => `new Promise((resolve) => {
  const port = chrome.runtime.connect({ name: ${JSON.stringify(name)} });
  port.onMessage.addListener(({ answer }) => resolve(JSON.parse(answer ?? 'null')));
  port.postMessage({ method: 'wallet.state', params: {} });
  port.postMessage(${JSON.stringify(message)});
})`;

test('a content script can call no method of the wallet’s pages and read no storage, whatever it calls its port', async ({
  wallet,
  site,
}) => {
  const { approval } = await site.request('signTransaction', ISSUE);
  const [{ id }] = await wallet.waiting();
  const run = await inContentScript(site.page);
  const params: Record<string, object> = {
    'queue.approve': { id },
    'accounts.reveal': { account: ALICE.publicKey, password: PASSWORD },
  };

  for (const method of Object.keys(walletMethods)) {
    const message = { method, params: params[method] ?? {} };
    expect(
      await run(`chrome.runtime.sendMessage(${JSON.stringify(message)}).catch(() => undefined)`),
      method,
    ).toBeUndefined();
    const answer = await run(
      askOnPort('popup', { type: 'call', id: 'a', method, params: JSON.stringify(message.params) }),
    );
    expect(answer, method).toMatchObject({ error: { code: -32602 } });
  }
  for (const area of ['local', 'session']) {
    await expect(run(`chrome.storage.${area}.get(null)`)).rejects.toThrow('not allowed');
  }
  await expect(button(approval, 'Approve')).toBeEnabled();
  expect([await wallet.activity(), (await wallet.ask('wallet.state')).status]).toEqual([[], 'unlocked']);
});

test('a page can neither read nor end another page’s request, even on the same site and with its id', async ({
  wallet,
  site,
}) => {
  const { decide } = await site.request('signTransaction', ISSUE);
  const callId = await wallet.ownPage.evaluate(async () => {
    const { tabs } = (globalThis as any).chrome;
    const replies = (await tabs.query({})).map(({ id }: any) =>
      tabs.sendMessage(id, 'list-calls').catch(() => []),
    );
    return (await Promise.all<(string | null)[]>(replies)).flat().find((id) => id?.includes(':'));
  });
  expect(callId).toMatch(/:\d+$/);
  const run = await inContentScript((await wallet.visit(site.origin)).page);
  expect(await run(askOnPort('', { type: 'resume', id: callId }))).toMatchObject({ error: { code: 4001 } });
  await run(
    `{ const port = chrome.runtime.connect(); port.postMessage({ type: 'done', id: '${callId}' }); port.disconnect(); }`,
  );
  expect((await decide('Approve')).result.transaction.sender).toBe(ALICE.on('T'));
});

test('a frame or a sandboxed document gets nothing of the site’s connection', async ({ wallet, site }) => {
  const frames = `<iframe src="/"></iframe><iframe src="${await wallet.newOrigin()}"></iframe><iframe sandbox="allow-scripts" srcdoc="a"></iframe>`;
  await site.page.goto(`${site.origin}/?${new URLSearchParams({ html: frames })}`);
  const children = site.page.mainFrame().childFrames();
  expect(await Promise.all(children.map((frame) => frame.evaluate('typeof window.lto')))).toEqual(
    Array(3).fill('undefined'),
  );

  const sandboxed = await wallet.visit(`${site.origin}/?csp=sandbox+allow-scripts`);
  for (const method of ['getAccount', 'connect', 'disconnect'])
    expect((await sandboxed.call(method)).error?.code).toBe(4100);
  expect((await site.call('getAccount')).result.address).toBe(ALICE.on('T'));
});

test('a site can neither frame nor fetch the wallet’s pages, and they run no inline script', async ({
  wallet,
  site,
}) => {
  const url = `${wallet.origin}/src/popup/approval.html`;
  await site.page.goto(`${site.origin}/?${new URLSearchParams({ html: `<iframe src="${url}"></iframe>` })}`);
  expect(
    site.page
      .mainFrame()
      .childFrames()
      .map((frame) => frame.url()),
  ).toEqual(['chrome-error://chromewebdata/']);
  expect(
    await site.page.evaluate(
      (target) =>
        fetch(target).then(
          () => 'fetched',
          () => 'refused',
        ),
      url,
    ),
  ).toBe('refused');

  const page = await wallet.open();
  const violated = await page.evaluate(
    (origin) =>
      new Promise((resolve) => {
        const directives = new Set<string>();
        addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
          if (directives.add(effectiveDirective).size === 3) resolve([...directives].sort());
        });
        document.body.append(
          Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }),
          Object.assign(document.createElement('img'), { src: origin }),
          Object.assign(document.createElement('iframe'), { src: origin }),
        );
      }),
    site.origin,
  );
  expect(violated).toEqual(['frame-src', 'img-src', 'script-src-elem']);
});
