// What the tours share: a club's wallet, and ways to look at a screen.
import type { Page } from '@playwright/test';
import { someAddress } from '../driver/addresses';
import type { StandInNode } from '../stand-in-node';
import { ALICE, base58Of, BOB } from './accounts';
import type { Site } from './site';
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
export const person = (label: string | number) => someAddress(label, 'S');

export async function prepare({ wallet, node, longest }: Tour) {
  const text = (usual: string, limit: number) =>
    longest ? usual.padEnd(limit, 'W').replaceAll(' ', 'W') : usual;
  await wallet.create([
    { ...ALICE, name: text('Chess club', 40) },
    { ...BOB, name: text('Personal', 40) },
  ]);
  await wallet.useNode(node);
  if (longest) await wallet.ask('networks.save', { id: 'S', name: text('Net', 40), node: node.url });
  const type = longest ? -(2n ** 63n) : 1n;
  const fields = [
    ['role', 'Role', 'string'],
    ['since', 'Member since', 'date'],
    ['rating', 'Rating', 'integer'],
    ['paid', 'Dues paid', 'boolean'],
  ].map(([key, label, kind]) => ({ key: text(key!, 100), label: text(label!, 40), type: kind }));
  const description = {
    associationType: String(type),
    name: text('Club membership', 40),
    sentence: `{recipient} ${text('is a member of the chess club', 128)}`,
    subject: text('Member number', 40),
    fields,
  };
  await wallet.ask('types.save', {
    networkId: 'S',
    descriptions: [
      description,
      { associationType: 2, name: text('Coach', 40) },
      { associationType: 7, name: text('Accredited', 40) },
    ],
  });
  const names = [
    'Ada Okafor',
    'Federation',
    'Bram de Wit',
    'Chiara Rossi',
    'Dmitri Volkov',
    'Elif Kaya',
    'Femi Adeyemi',
    'Greta Lind',
  ];
  for (const label of names) await wallet.ask('names.set', { address: person(label), name: text(label, 40) });

  const sender = ALICE.on('S');
  const expires = (days: number) => BigInt(Date.now() + days * DAY);
  const subject = base58Of(text('M-1042', 256));
  const role = (value: string) => ({ key: text('role', 100), type: 'string', value: text(value, 1024) });
  const details = (index: number) => [
    { key: fields[1]!.key, type: 'integer', value: Date.UTC(2018 + (index % 8), index % 12, 1) },
    { key: fields[2]!.key, type: 'integer', value: 1200 + ((index * 137) % 900) },
    { key: fields[3]!.key, type: 'boolean', value: index % 7 !== 3 },
  ];
  node.seedAssociations([
    ...Array.from({ length: 320 }, (_, index) => ({
      sender,
      recipient: person(names[index + 2] ?? index),
      type,
      subject: base58Of(`M-${1000 + index}`),
      expires: expires(index % 13 === 2 ? 9 : 250),
      data: [role('member'), ...details(index)],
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
    recipient: person('Ada Okafor'),
    associationType: type,
    subject,
    expires: expires(365),
    data: [role('secretary'), ...details(1)],
  };
  return { site: await wallet.namedSite(`https://${host}/`), membership, role, text, description };
}

export async function lookAtRequest(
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

export async function lookAtDialog(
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
