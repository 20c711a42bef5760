// Walks through every screen of the wallet, for the accessibility tests and the screenshots.
import type { Page } from '@playwright/test';
import onChain from '../../src/protocol/fixtures/on-chain.json' with { type: 'json' };
import { someAddress } from '../driver/addresses';
import { choosePassword, openSection, press, readPhrase } from '../driver/screens';
import type { StandInNode } from '../stand-in-node';
import { ALICE, base58Of, BOB, lookAlikeOf, PASSWORD } from './accounts';
import type { Site } from './site';
import { changeStorage } from './storage';
import { button, dialogOf, expect } from './test';
import type { Wallet } from './wallet';

export interface Tour {
  wallet: Wallet;
  node: StandInNode;
  look: (name: string, page: Page) => Promise<void>;
  /** Fills every name and value to its limit, with the widest letter. */
  longest?: boolean;
}

const DAY = 86_400_000;
const person = (label: string | number) => someAddress(label, 'S');

async function prepare({ wallet, node, longest }: Tour) {
  const text = (usual: string, limit: number) =>
    longest ? usual.padEnd(limit, 'W').replaceAll(' ', 'W') : usual;
  await wallet.create([
    { ...ALICE, name: text('Chess club', 40) },
    { ...BOB, name: text('Personal', 40) },
  ]);
  await wallet.useNode(node);
  if (longest) await wallet.ask('networks.save', { id: 'S', name: text('Net', 40), node: node.url });
  const type = longest ? -(2n ** 63n) : 1n;
  for (const [key, name] of [
    [type, 'Member'],
    [2n, 'Coach'],
    [7n, 'Accredited'],
  ] as const) {
    await wallet.ask('names.set', { kind: 'types', key: String(key), name: text(name, 40) });
  }
  for (const label of ['Secretary', 'Federation'])
    await wallet.ask('names.set', { kind: 'addresses', key: person(label), name: text(label, 40) });

  const sender = ALICE.on('S');
  const expires = (days: number) => BigInt(Date.now() + days * DAY);
  const subject = base58Of(text('Season ticket', 256));
  const role = (value: string) => ({ key: text('role', 100), type: 'string', value: text(value, 1024) });
  node.seedAssociations([
    ...Array.from({ length: 320 }, (_, index) => ({
      sender,
      recipient: person(index),
      type,
      expires: expires(index < 24 ? 9 : 250),
    })),
    ...Array.from({ length: 12 }, (_, index) => ({ sender, recipient: person(index), type: 2n })),
    {
      sender,
      recipient: BOB.on('S'),
      type: 0x100n,
      data: [{ key: 'authentication', type: 'boolean', value: true }],
    },
    { sender: person('Federation'), recipient: sender, type: 7n },
    ...Array.from({ length: 45 }, (_, index) => ({ sender: person(index), recipient: sender, type: 3n })),
  ]);
  const host = longest
    ? `${Array.from({ length: 3 }, () => 'w'.repeat(60)).join('.')}.example`
    : 'club.example';
  const membership = {
    type: 16,
    recipient: person('Secretary'),
    associationType: type,
    subject,
    expires: expires(365),
    data: [role('secretary')],
  };
  return { site: await wallet.namedSite(`https://${host}/`), membership, role, text };
}

async function lookAtRequest(
  { look }: Tour,
  site: Site,
  name: string,
  [method, input]: [string, unknown],
  shows: string,
  decision = 'Reject',
) {
  const { approval, decide } = await site.request(method, input);
  await expect(approval.getByRole('main')).toContainText(shows);
  await expect(approval.getByText('Asking the node')).toBeHidden();
  const understood = approval.getByLabel('I understand');
  if (await understood.isHidden()) await expect(approval.locator('button.primary')).toBeEnabled();
  await look(name, approval);
  return decide(decision);
}

async function lookAtDialog(
  { look }: Tour,
  page: Page,
  name: string,
  opener: string,
  before?: () => Promise<unknown>,
) {
  await button(page, opener).first().click();
  await before?.();
  await look(name, page);
  await dialogOf(page).getByRole('button', { name: 'Close' }).first().click();
}

async function tourSetup(tour: Tour) {
  const { wallet, look } = tour;
  const page = await wallet.popup();
  await expect(button(page, 'Create wallet')).toBeVisible();
  await look('welcome', page);
  await press(page, 'Import wallet');
  await page.getByLabel('Recovery phrase').fill(`${ALICE.phrase.replace('rose', 'roze')} `);
  await look('import-phrase', page);
  for (const way of ['Key', 'File or backup']) {
    await page.getByRole('radio', { name: way }).check();
    await press(page, 'Continue');
    await look(`import-${way.split(' ')[0]!.toLowerCase()}`, page);
  }
  await press(page, 'Back');
  await press(page, 'Create wallet');
  await readPhrase(page);
  await look('phrase', page);
  await press(page, 'Continue');
  await look('phrase-check', page);
  await press(page, 'Remind me later');
  await expect(page.getByLabel('Confirm password')).toBeVisible();
  await look('password', page);
  await choosePassword(page, PASSWORD);
  await expect(page.getByText('not backed up')).toBeVisible();
  await look('home-new', page);
  for (const [route, shows] of [
    ['Associations', 'No node is set'],
    ['Activity', 'Nothing is signed yet'],
  ] as const) {
    await openSection(page, route);
    await expect(page.getByText(shows)).toBeVisible();
    await look(`${route.toLowerCase()}-empty`, page);
  }
  await press(page, 'Lock');
  await expect(button(page, 'Unlock')).toBeVisible();
  await look('locked', page);
  await lookAtDialog(tour, page, 'erase', 'Forgot your password?');
  await page.goto('about:blank');
  await changeStorage(
    wallet.ownPage,
    (dump) => (dump.local.vault = dump.stores.vault!.records[0]![1] = 'cut short'),
  );
  const damaged = await wallet.popup();
  await expect(damaged.getByText('The vault is damaged')).toBeVisible();
  await look('recovery', damaged);
}

async function tourApprovals(tour: Tour) {
  const { wallet, node, look } = tour;
  const { site, membership, role, text } = await prepare(tour);
  await lookAtRequest(
    tour,
    site,
    'connect-new-network',
    ['connect', { networkId: 'Q', node: `https://${text('node', 60)}.example` }],
    'adds network Q',
  );
  await lookAtRequest(tour, site, 'connect', ['connect', { networkId: 'S' }], 'see your address', 'Connect');
  const first = { ...membership, data: [role('member'), { key: 'locker', type: 'integer', value: 17 }] };
  await lookAtRequest(tour, site, 'approval', ['sendTransaction', { ...membership }], 'New association');
  const { transaction } = await site.approved('sendTransaction', first);
  node.mine();
  await lookAtRequest(tour, site, 'replacement', ['signTransaction', membership], 'drops data');
  const grant = { type: 16, recipient: lookAlikeOf(person('Secretary')), associationType: 0x101 };
  await lookAtRequest(tour, site, 'risks', ['signTransaction', grant], 'log in as you');
  await lookAtRequest(
    tour,
    site,
    'sign-in',
    ['signIn', { nonce: text('4f9a1c07', 256), statement: text('Sign in to the members’ area.', 1024) }],
    'Sign in to',
  );
  await wallet.ask('sites.setAccount', { origin: site.origin, account: BOB.publicKey });
  await lookAtRequest(tour, site, 'sponsor', ['sponsorTransaction', transaction], 'someone else');
  await wallet.ask('sites.setAccount', { origin: site.origin, account: ALICE.publicKey });

  const items = Array.from({ length: 1000 }, (_, index) => ({
    type: 16,
    recipient: person(index),
    associationType: index === 736 ? 0x101 : membership.associationType,
  }));
  const { approval, decide } = await site.request('signTransactions', items);
  await expect(approval.getByText('On the chain')).toBeVisible();
  await look('batch', approval);
  await lookAtDialog(tour, approval, 'batch-item', 'Show it');
  await lookAtDialog(tour, approval, 'block', 'Block site');
  await decide('Reject');

  node.setFault('absent');
  const hidden = {
    ...membership,
    subject: undefined,
    data: [{ key: 'note', type: 'string', value: `pay\u202egnp.exe${'\n'.repeat(300)}<b>` }],
  };
  await lookAtRequest(tour, site, 'not-checked', ['signTransaction', hidden], 'cannot be reached');
  await wallet.ask('vault.lock');
  await lookAtRequest(tour, site, 'approval-locked', ['signTransaction', membership], 'is locked');
}

async function tourWallet(tour: Tour) {
  const { wallet, node, look } = tour;
  const { site, membership } = await prepare(tour);
  await wallet.connect(site, 'S');
  await site.approved(
    'sendTransactions',
    [1, 2, 3].map((index) => ({ ...membership, recipient: person(`new ${index}`) })),
  );
  node.mine();
  await site.approved('sendTransaction', membership);
  node.mine();
  await (
    await site.request('sendTransaction', { ...membership, recipient: person('late'), fee: 1000 })
  ).decide('Approve');
  await site.approved('signIn', { nonce: 'a' });

  const popup = await wallet.popup();
  await site.page.bringToFront();
  await popup.reload();
  await expect(popup.locator('.balance')).toBeVisible();
  await popup.bringToFront();
  await look('home', popup);
  await lookAtDialog(tour, popup, 'site-account', 'Change account');
  await lookAtDialog(tour, popup, 'qr-code', 'QR code');
  await lookAtDialog(tour, popup, 'reveal', 'Reveal phrase', async () => {
    await dialogOf(popup).getByLabel('Password').fill(PASSWORD);
    await press(popup, 'Reveal');
    await popup.getByText('Private key').click();
  });
  await openSection(popup, 'Associations');
  await expect(popup.getByText('LTO at block')).toBeVisible();
  await look('associations-popup', popup);

  const page = await wallet.open('associations');
  const go = (name: string) => openSection(page, name);
  await page
    .getByRole('checkbox', { name: /^Select type/ })
    .first()
    .check();
  await look('associations', page);
  await lookAtDialog(tour, page, 'renew', 'Renew');
  await page.getByLabel('Search').fill('secretary season');
  await page.getByRole('button', { name: person('Secretary') }).click();
  await expect(page.getByText('Issued in block')).toBeVisible();
  await look('association', page);
  await lookAtDialog(tour, page, 'edit', 'Edit');
  await page.keyboard.press('Escape');
  await press(page, 'Map');
  await expect(page.getByText('said about you')).toBeVisible();
  await look('map', page);
  await press(page, 'Issue');
  await press(page, 'Add a data entry');
  await look('issue', page);

  await go('Spreadsheet');
  const rows = [
    `${person(1)},1,03/04/2040,member`,
    `${person(2)},1,2040-06-30,coach`,
    `${person(3).slice(1)},1,2040-06-30,member`,
  ];
  await page.getByLabel('Or paste').fill(['recipient,type,expiry,data:role (string)', ...rows].join('\n'));
  await expect(page.getByText('to mend first')).toBeVisible();
  await look('spreadsheet', page);
  await go('Activity');
  await expect(page.getByText('3 confirmed')).toBeVisible();
  await expect(page.getByText('Confirmed in block')).toBeVisible();
  await look('activity', page);
  await lookAtDialog(tour, page, 'activity-item', 'Details', () =>
    expect(page.getByText('Raw bytes')).toBeVisible(),
  );
  await go('Inspector');
  await page.getByLabel('Transaction').fill(JSON.stringify(onChain.cases[0]!.asPrintedInTheDocs));
  await press(page, 'Inspect');
  await expect(page.getByText('Not valid')).toBeVisible();
  await look('inspector', page);
  await go('Accounts');
  await look('accounts', page);
  for (const opener of ['Rename', 'Remove', 'Back up to a file'])
    await lookAtDialog(tour, page, opener.split(' ')[0]!.toLowerCase(), opener);
  await go('Settings');
  await expect(page.getByText('The node answers')).toBeVisible();
  await look('settings', page);
  for (const opener of ['Add a network', 'Change password', 'Name an address'])
    await lookAtDialog(tour, page, opener.toLowerCase().replaceAll(' ', '-'), opener);
  node.setFault('nonsense');
  await go('Associations');
  await expect(page.getByText('could not be read')).toBeVisible();
  await look('associations-failed', page);
}

export const TOURS = { 'set-up': tourSetup, approvals: tourApprovals, wallet: tourWallet };
