import { expect, test } from 'vitest';
import { isWalletPage, pageOf } from './senders';

const site = (changes: object = {}): any => ({
  id: 'liaison',
  origin: 'https://site.example',
  url: 'https://site.example/',
  tab: { id: 0 },
  frameId: 0,
  documentId: 'a',
  ...changes,
});

test.each([
  'https://xn--bcher-kva.example:8443',
  'http://localhost:3000',
  'http://app.localhost:3000',
  'http://127.0.0.1',
])('%s is a site', (origin) => expect(pageOf(site({ origin }))?.site.origin).toBe(origin));

test.each([
  { frameId: 1 },
  { frameId: undefined },
  { tab: undefined },
  { documentLifecycle: 'prerender' },
  ...['null', 'wallet', 'file://', 'http://site.example', 'http://localhost.example', undefined].map(
    (origin) => ({ origin }),
  ),
])('a sender with %o is no site', (changes) => expect(pageOf(site(changes))).toBeUndefined());

test('documents that differ in tab, id or origin never share their calls', () => {
  const senders = [{}, { tab: { id: 1 } }, { documentId: 'b' }, { origin: 'https://other.example' }];
  expect(new Set(senders.map((changes) => pageOf(site(changes))?.documentKey)).size).toBe(4);
});

test("only the extension's own pages are the wallet, and its content scripts are not", () => {
  const origin = 'chrome-extension://liaison';
  const runtime = { id: 'liaison', getURL: (path: string) => `${origin}/${path}` };
  const own = { id: 'liaison', origin, url: `${origin}/src/popup/index.html` };
  const others = [
    site(),
    { ...own, id: 'another' },
    { ...own, origin: 'null' },
    { ...own, origin: undefined },
    { ...own, url: `${origin}2/index.html` },
    { ...own, url: undefined },
  ];
  expect([own, ...others].filter((sender) => isWalletPage(sender, runtime))).toEqual([own]);
});
