import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { firefoxPath } from '../driver/browsers';
import { serveSite, type SiteServer } from '../driver/site-server';
import { ALICE, ISSUE, PASSWORD } from '../support/accounts';
import { officiallyValid } from '../support/official';

const EXTENSION = resolve('dist/firefox');

const OFFLINE = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'app.update.disabledForTesting': true,
  'extensions.update.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

test('web-ext finds no error in the Firefox build', () => {
  const report = execFileSync(
    'npx',
    ['web-ext', 'lint', '--source-dir', EXTENSION, '--output', 'json', '--no-config-discovery'],
    {
      env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
    },
  );
  expect(JSON.parse(report.toString()).errors).toEqual([]);
});

test.describe('in Firefox', () => {
  test.describe.configure({ mode: 'serial' });
  let browser: Browser;
  let server: SiteServer;
  let site: Page;
  let extensionId: string;

  test.beforeAll(async () => {
    browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: firefoxPath(),
      extraPrefsFirefox: OFFLINE,
      defaultViewport: null,
    });
    extensionId = await browser.installExtension(EXTENSION);
    server = await serveSite();
    site = await browser.newPage();
    await site.goto(`${server.origin}/?html=<script>window.seen = typeof lto</script>`);
  });
  test.afterAll(() => Promise.all([browser.close(), server.close()]));

  /** Firefox keeps "about:blank" as the URL of an extension's window, so it is found by being new. */
  async function request(method: string, input: unknown) {
    const known = await browser.pages();
    await site.evaluate(
      `void (window.outcome = lto.${method}(${JSON.stringify(input)}).catch(({ code }) => ({ code })))`,
    );
    const opened = async () => (await browser.pages()).find((page) => !known.includes(page));
    await expect.poll(opened).toBeDefined();
    const approval = (await opened())!;
    // Polled from here, since the page's policy forbids the code that Puppeteer's own waiting evaluates.
    const inWindow = (script: string) =>
      expect.poll(() => approval.evaluate(script).catch(() => false)).toBe(true);
    const buttonNamed = (name: string) =>
      `[...document.querySelectorAll('button')].find((button) => button.textContent === '${name}' && button.checkVisibility())`;
    return {
      approval,
      shows: (text: string) => inWindow(`document.body.innerText.includes('${text}')`),
      outcome: (): Promise<any> => site.evaluate('window.outcome'),
      press: (name: string) =>
        inWindow(
          `{ const button = ${buttonNamed(name)}; if (button?.disabled === false) setTimeout(() => button.click()); button?.disabled === false }`,
        ),
      fill: (label: string, text: string) =>
        inWindow(`{
          const field = [...document.querySelectorAll('label')].find((label) => label.textContent === '${label}')?.control;
          field?.focus();
          Boolean(field) && document.execCommand('insertText', false, '${text}');
        }`),
    };
  }

  test('the provider is there before the first script, and set-up leads on to the connection', async () => {
    expect(await site.evaluate('window.seen')).toBe('object');
    const { press, fill, shows, outcome } = await request('connect', { networkId: 'T' });
    await press('Import wallet');
    await fill('Recovery phrase', ALICE.phrase);
    await shows(ALICE.on('T'));
    await press('Continue');
    for (const label of ['Password', 'Confirm password']) await fill(label, PASSWORD);
    await press('Continue');
    await press('Connect');
    expect((await outcome()).address).toBe(ALICE.on('T'));
  });

  test('a request is signed', async () => {
    const { press, shows, outcome } = await request('signTransaction', ISSUE);
    await shows(ISSUE.recipient);
    await press('Approve');
    expect(officiallyValid((await outcome()).transaction)).toBe(true);
  });

  test('Reject, or closing the window, gives 4001', async () => {
    const rejected = await request('signTransaction', ISSUE);
    await rejected.press('Reject');
    expect(await rejected.outcome()).toEqual({ code: 4001 });
    const closed = await request('signTransaction', ISSUE);
    await closed.shows('Approve');
    await closed.approval.evaluate('void setTimeout(() => window.close())');
    expect(await closed.outcome()).toEqual({ code: 4001 });
  });

  test('Approve works after more than 30 seconds, the time after which Firefox stops an idle background script', async () => {
    const { press, shows, outcome } = await request('signTransaction', ISSUE);
    await shows('Approve');
    await sleep(40_000);
    await press('Approve');
    expect(officiallyValid((await outcome()).transaction)).toBe(true);
  });

  test('removing the extension ends a waiting call, and later ones, with 4900', async () => {
    const { shows, outcome } = await request('signTransaction', ISSUE);
    await shows('Approve');
    await browser.uninstallExtension(extensionId);
    expect(await outcome()).toEqual({ code: 4900 });
    expect(await site.evaluate('lto.getAccount().catch(({ code }) => code)')).toBe(4900);
  });
});
