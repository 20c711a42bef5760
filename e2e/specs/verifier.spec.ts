import AxeBuilder from '@axe-core/playwright';
import { type Browser, chromium, type Page } from '@playwright/test';
import jsQR from 'jsqr';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import { checkProof, createProof } from '../../src/client';
import { NodeClient } from '../../src/node/client';
import {
  DIPLOMA,
  DOCUMENT,
  issuerFile,
  MEMBERSHIP,
  OPENINGS,
  signedBy,
} from '../../src/proof/testing/examples';
import { alice, bob } from '../../src/protocol/testing/examples';
import { chromiumFlags, chromiumPath } from '../driver/browsers';
import { VERIFIER_FILE } from '../driver/verifier';
import { startStandInNode } from '../stand-in-node';
import { asFile, test as base, button, detail, expect } from '../support/test';

interface Host {
  site: string;
  files: Map<string, string>;
}

const test = base.extend<{ phone: Page; requests: string[]; host: Host }, { plain: Browser }>({
  // A browser with no wallet.
  plain: [
    async ({ playwright: _unused }, use) => {
      const args = chromiumFlags('').filter((flag) => !flag.includes('extension'));
      const browser = await chromium.launch({
        executablePath: chromiumPath(),
        args: [...args, '--disable-gpu'],
      });
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  requests: ({ playwright: _unused }, use) => use([]),
  phone: async ({ plain, requests }, use) => {
    const context = await plain.newContext({ viewport: { width: 390, height: 800 }, deviceScaleFactor: 3 });
    const page = await context.newPage();
    const faults: string[] = [];
    page.on('request', (request) => request.isNavigationRequest() || requests.push(request.url()));
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on(
      'console',
      (message) => /Content Security|Trusted/.test(message.text()) && faults.push(message.text()),
    );
    await use(page);
    await context.close();
    expect(faults).toEqual([]);
  },
  // It claims a wrong character set, as some hosts do.
  host: async ({ playwright: _unused }, use) => {
    const files = new Map<string, string>();
    const server = createServer(({ url = '' }, response) => {
      const headers = { 'Content-Type': 'text/html; charset=iso-8859-1', 'Access-Control-Allow-Origin': '*' };
      response.writeHead(files.has(url) ? 200 : 404, headers).end(files.get(url));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use({ site: `127.0.0.1:${(server.address() as AddressInfo).port}`, files });
    server.closeAllConnections();
    server.close();
  },
});

const FROM_DISK = pathToFileURL(VERIFIER_FILE).href;
const ISSUER_FILE = '/.well-known/lto-issuer.json';

const step = (page: Page, name: string) =>
  page.getByRole('listitem').filter({ has: page.getByRole('heading', { name }) });

const expectVerdict = (page: Page, name: string, tone: string) =>
  expect(page.locator(`.verdict .tone-${tone} strong`)).toHaveText(name);

async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`)).toEqual([]);
  }
  for (const width of [195, 390]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
}

/** Prints the certificate, and reads its code from the pixels with another library. */
async function printed(page: Page) {
  // The browser's own print dialog cannot be driven, and would block the PDF.
  await page.evaluate(() => {
    window.print = () => void (document.title = 'printing');
  });
  await button(page, 'Print certificate').click();
  await expect(page).toHaveTitle('printing');
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 700, height: 1000 });
  const pages = [];
  for (const format of ['A4', 'Letter'])
    pages.push((await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)?.length);
  const text = await page.locator('body').innerText();
  const png = await page.locator('.certificate footer').screenshot();
  const { pixels, width, height } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    canvas.drawImage(image, 0, 0);
    const { data } = canvas.getImageData(0, 0, image.width, image.height);
    return {
      pixels: (new Uint8Array(data.buffer) as any).toBase64() as string,
      width: image.width,
      height: image.height,
    };
  }, png.toString('base64'));
  return {
    pages,
    text,
    code: jsQR(new Uint8ClampedArray(Buffer.from(pixels, 'base64')), width, height)?.data,
  };
}

test('from a disk and with no node, a pasted proof is checked against its site, a document and an address', async ({
  phone,
  requests,
  host: { site, files },
}) => {
  const issue = signedBy(alice, DIPLOMA);
  const proof = createProof(issue.json, { site, reveal: OPENINGS });
  await phone.goto(FROM_DISK);
  await phone.getByLabel('Proof or link').fill(`> ${proof.replace(/.{70}/g, '$&\n> ')}.`);
  await expectAccessible(phone);
  await button(phone, 'Check').click();
  await expectVerdict(phone, 'Status unknown', 'unknown');
  await expect(phone.getByText('Ada Lovelace')).toBeVisible();
  await expect(phone.getByText(MEMBERSHIP.name)).toBeHidden();

  // Anyone can sign a file that names this site, so one from a disk does not speak for it.
  await phone.getByText('Use an address or a saved file').click();
  await phone.getByLabel('Issuer file').setInputFiles(asFile(issuerFile({ site })));
  await expectVerdict(phone, 'Active', 'info');
  await expect(phone.getByText('named by the signer')).toBeVisible();
  await expect(step(phone, 'Issuer')).toContainText('not confirmed');
  expect(requests).toEqual([]);

  files.set(ISSUER_FILE, issuerFile({ site: 'other.example' }));
  await button(phone, `Ask ${site}`).click();
  await expectVerdict(phone, 'Status unknown', 'unknown');
  await expect(phone.getByText(MEMBERSHIP.name)).toBeHidden();
  files.set(ISSUER_FILE, issuerFile({ site }));
  await button(phone, `Ask ${site}`).click();
  await expectVerdict(phone, 'Active', 'good');
  await expect(phone.getByText(`named by ${site}`)).toBeVisible();

  await phone.getByLabel('Document to compare').setInputFiles(asFile('Another diploma'));
  await expectVerdict(phone, 'Invalid', 'serious');
  const dataTransfer = await phone.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'diploma.txt'));
    return transfer;
  }, Buffer.from(DOCUMENT).toString());
  await step(phone, 'Document').dispatchEvent('drop', { dataTransfer });
  await expect(step(phone, 'Document')).toContainText('diploma.txt is the document that was signed');
  await phone.getByLabel('Expected issuer').fill(bob.address);
  await expectVerdict(phone, 'Invalid', 'serious');
  await phone.getByLabel('Expected issuer').fill(alice.address);
  await phone.getByText('Print, or share').click();
  await expectAccessible(phone);

  files.set(ISSUER_FILE, issuerFile({ site, withdrawn: [issue.id] }));
  await button(phone, `Ask ${site}`).click();
  await expectVerdict(phone, 'Ended', 'serious');
  await phone.getByLabel('Issuer file').setInputFiles(asFile(issuerFile({ site })));
  await phone.getByLabel('Expected issuer').clear();
  await expectVerdict(phone, 'Ended', 'serious');
  expect(new Set(requests)).toEqual(new Set([`http://${site}${ISSUER_FILE}`]));

  await button(phone, 'Check another proof').click();
  await phone.getByLabel('Or a file that holds a proof').setInputFiles(asFile(proof.slice(0, -30)));
  await expectVerdict(phone, 'Invalid', 'serious');
  await expect(phone.getByRole('status')).toContainText('cut short');
});

test('on a host with a preset node, a link is checked, passed on with fewer fields, printed and revoked', async ({
  phone,
  requests,
  host: { site, files },
}) => {
  const node = await startStandInNode({ networkId: 'T', blockMs: 'manual' });
  try {
    const publish = async (fields: object) => {
      const signed = signedBy(alice, { timestamp: Date.now(), ...fields });
      await new NodeClient(node.url, 'T', fetch).broadcast(signed.id, signed.json);
      node.mine();
      return signed;
    };
    const { json } = await publish(DIPLOMA);
    const html = readFileSync(VERIFIER_FILE, 'utf8');
    expect(html).toMatch(
      /content="default-src 'none'; script-src 'sha256-[^' ]+'; style-src 'sha256-[^' ]+';/,
    );
    files.set('/', html.replace('name="lto-node" content=""', `name="lto-node" content="${node.url}"`));
    await phone.goto(`http://${site}/#${createProof(json, { reveal: OPENINGS })}.`);
    await expectVerdict(phone, 'Status unknown', 'unknown');
    expect(requests).toEqual([]);
    await button(phone, 'Ask the node').click();
    await expectVerdict(phone, 'Active', 'info');
    await expect(phone.getByRole('status')).toContainText('Who signed it is not confirmed');

    await publish({ type: 17, subject: DIPLOMA.subject });
    await button(phone, 'Ask the node').click();
    await expectVerdict(phone, 'Ended', 'serious');

    await phone.getByText('Print, or share').click();
    await phone.getByRole('checkbox', { name: 'born' }).uncheck();
    const link = await phone.getByLabel('Link', { exact: true }).inputValue();
    expect((await checkProof(link)).revealed.map(({ key }) => key)).toEqual(['name']);
    const { pages, text, code } = await printed(phone);
    expect([pages, code]).toEqual([[1, 1], link]);
    expect(text).toContain('Ada Lovelace');
    expect(text).not.toMatch(/born|Ended/);

    // Another link in the same tab keeps nothing of this one's answers.
    await phone.emulateMedia({ media: 'screen' });
    await phone.goto(link);
    await expectVerdict(phone, 'Status unknown', 'unknown');
    await expect(detail(phone, 'born')).toHaveText('not revealed, or a hash');
  } finally {
    await node.close();
  }
});

test('the longest words still print on one page, and a proof too long for a QR code says so', async ({
  phone,
}) => {
  const wide = (length: number, start = '') => start.padEnd(length, 'W');
  const site = `${wide(60)}.${wide(60)}.example`.toLowerCase();
  const proofWith = (entries: number) => {
    const data = Array.from({ length: entries }, (_, index) => ({
      key: wide(11, String(index)),
      type: 'string',
      value: wide(32),
    }));
    return createProof(signedBy(alice, { data, subject: Buffer.from(wide(256)) }).json, { site });
  };
  await phone.goto(`${FROM_DISK}#${proofWith(100)}`);
  await phone.getByText('Print or share').click();
  await expect(phone.getByText('too long for a QR code')).toBeVisible();

  await phone.goto(`${FROM_DISK}#${proofWith(14)}`);
  const descriptions = [
    { associationType: '1', name: wide(40), sentence: '{recipient}'.repeat(12), subject: wide(40) },
  ];
  await phone.getByText('Use an address or a saved file').click();
  await phone.getByLabel('Issuer file').setInputFiles(asFile(issuerFile({ site, descriptions })));
  await expectVerdict(phone, 'Active', 'info');
  await phone.getByText('Print or share').click();
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  const { pages, text } = await printed(phone);
  expect(pages).toEqual([1, 1]);
  expect(text).toMatch(/2 more fields are not printed.*Scan the code/s);
});
