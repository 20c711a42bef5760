import edges from '../../src/protocol/fixtures/edges.json' with { type: 'json' };
import refusals from '../../src/protocol/fixtures/refusals.json' with { type: 'json' };
import { press, unlock } from '../driver/screens';
import { ALICE, base58Of, BOB, ISSUE, PASSWORD, RECIPIENT } from '../support/accounts';
import { official, officiallyValid } from '../support/official';
import { dumpStorage } from '../support/storage';
import { button, detail, expect, test } from '../support/test';

test('all six layouts are signed, and the official library verifies each', async ({ site }) => {
  for (const type of [16, 17]) {
    for (const version of [1, 3, 4]) {
      const request = { ...ISSUE, type, version, subject: base58Of('club') };
      const { transaction, json } = await site.approved('signTransaction', request);
      expect(transaction).toMatchObject({ ...request, sender: ALICE.on('T'), fee: 50_000_000 });
      expect(JSON.parse(json)).toEqual(transaction);
      expect(officiallyValid(transaction)).toBe(true);
      expect(officiallyValid({ ...transaction, fee: 50_000_001 })).toBe(false);
    }
  }
});

test('the window shows the origin, one sentence and every field of the bytes', async ({ site }) => {
  const { approval, decide } = await site.request('signTransaction', () => ({
    type: 16,
    recipient: '3NACnKFVN2DeFYjspHKfa2kvDqnPkhjGCD2',
    associationType: 4242n,
    subject: new TextEncoder().encode('Chess'),
    expires: new Date(2040, 5, 15, 12),
    data: [
      { key: 'role', type: 'string', value: 'treasurer' },
      { key: 'level', type: 'integer', value: -9223372036854775808n },
      { key: 'paid', type: 'boolean', value: true },
      { key: 'photo', type: 'binary', value: Uint8Array.of(0xca, 0xfe) },
    ],
  }));
  await expect(approval.getByRole('banner')).toContainText(site.origin);
  await expect(approval.getByRole('heading', { level: 1 })).toHaveText(
    `Give ${RECIPIENT} an association of type 4242 until June 15, 2040`,
  );
  const shown = {
    Account: ALICE.on('T'),

    Recipient: RECIPIENT,
    Type: '4242',
    Subject: 'Chess',
    Expires: 'Jun 15, 2040, 12:00:00',
    Fee: '0.6 LTO',
    role: 'treasurer',
    level: '-9223372036854775808',
    paid: 'yes',
    photo: 'cafe',
  };
  for (const [label, value] of Object.entries(shown))
    await expect(detail(approval, label)).toContainText(value);
  await expect(approval.getByRole('alert')).toHaveCount(0);
  await expect(approval.getByLabel('I understand')).toHaveCount(0);

  await expect(detail(approval, 'photo')).toBeInViewport({ ratio: 1 });
  await approval.getByText('Details').click();
  await expect(detail(approval, 'Network')).toHaveText('Testnet (T)');
  await expect(detail(approval, 'Subject bytes')).toHaveText(`hex 4368657373base58 ${base58Of('Chess')}`);
  const id = await detail(approval, 'Transaction id').innerText();
  await expect(approval.getByText(/^100454[0-9a-f]+cafe$/)).toBeVisible();
  const { result } = await decide('Approve');
  expect(result.id).toBe(id);
  expect(result.transaction.data[1].value).toBe('-9223372036854775808');
  expect(result.json).toContain('"value":-9223372036854775808}');
});

test('the edge vectors get their ids and proofs, as JSON and as body bytes', async ({ wallet }) => {
  await wallet.ask('accounts.add', { accounts: [{ source: BOB.source, backedUp: true }] });
  const site = await wallet.connectedSite('T', BOB.publicKey);
  const inputs = edges.cases.flatMap(({ transaction, body }) => [
    transaction,
    Uint8Array.from(Buffer.from(body, 'hex')),
  ]);
  const signed = await site.approved('signTransactions', inputs);
  const expected = edges.cases.flatMap(({ id, proof }) => Array.from({ length: 2 }, () => [id, [proof]]));
  expect(signed.map(({ id, transaction }: any) => [id, transaction.proofs])).toEqual(expected);
});

test('what the official library’s objects give is signed as it is', async ({ site }) => {
  const objects = [
    new official.Association(7, RECIPIENT, undefined, new Date(2e12), { name: 'Ada' }),
    new official.RevokeAssociation(7, RECIPIENT),
  ];
  for (const object of objects) {
    await site.page.evaluate(
      (json) => Object.assign(window, { official: { toJSON: () => json } }),
      object.toJSON(),
    );
    const { transaction } = await site.approved('signTransaction', () => (window as any).official);
    expect(transaction).toMatchObject(JSON.parse(JSON.stringify({ ...object.toJSON(), proofs: undefined })));
    expect(officiallyValid(transaction)).toBe(true);
  }
});

test('bad input is refused by field, opens no window and changes nothing stored', async ({
  wallet,
  site,
}) => {
  await expect.poll(async () => (await dumpStorage(wallet.ownPage)).stores.answers!.records).toEqual([]);
  const before = await dumpStorage(wallet.ownPage);
  let windows = 0;
  wallet.context.on('page', () => windows++);

  for (const { name, field, request } of refusals.cases) {
    // As text, because the test runner's own transport would mend a lone surrogate.
    await site.page.evaluate(
      (text) => Object.assign(window, { input: JSON.parse(text) }),
      JSON.stringify(request),
    );
    const { error } = await site.call('signTransaction', () => (window as any).input);
    expect(error, name).toMatchObject({
      code: -32602,
      isError: true,
      message: expect.stringContaining(field),
    });
  }
  const codeOf = async (method: string, input: unknown) => (await site.call(method, input)).error?.code;
  expect(await codeOf('signTransaction', { type: 4, amount: 1 })).toBe(4200);
  expect(await codeOf('signTransaction', Uint8Array.of(4, 3, 84))).toBe(4200);
  expect(await codeOf('signTransaction', { ...ISSUE, sender: BOB.on('T') })).toBe(4100);
  expect(await codeOf('signTransaction', Uint8Array.from(Buffer.from(edges.cases[0]!.body, 'hex')))).toBe(
    4100,
  );
  expect(await codeOf('signTransaction', 'sign this')).toBe(-32602);
  expect(await codeOf('sendTransaction', ISSUE)).toBe(4901);
  expect(await codeOf('connect', { networkId: 'TT' })).toBe(-32602);
  const { error } = await site.call('signTransaction', { ...ISSUE, recipient: BOB.on('L') });
  expect(error?.message).toMatch(/mainnet \(L\).*testnet \(T\)/);

  expect(windows).toBe(0);
  expect(await dumpStorage(wallet.ownPage)).toEqual(before);
});

test('a rejected request gets 4001 and signs nothing', async ({ wallet, site }) => {
  const { approval, decide } = await site.request('signTransaction', ISSUE);
  await expect(detail(approval, 'Expires')).toHaveText('never');
  expect((await decide('Reject')).error?.code).toBe(4001);
  expect(await wallet.activity()).toEqual([]);
});

test('a locked wallet keeps its sites, and unlocks in the approval window', async ({ wallet, site }) => {
  const popup = await wallet.popup();
  await press(popup, 'Lock');
  await expect(button(popup, 'Unlock')).toBeVisible();
  expect((await site.call('getAccount')).result.address).toBe(ALICE.on('T'));

  const { approval, decide } = await site.request('signTransaction', ISSUE);
  await unlock(approval, 'not the password');
  await expect(approval.getByRole('alert')).toHaveText('Wrong password.');
  expect(
    (await wallet.send('queue.approve', { id: (await wallet.waiting())[0].id })).error.message,
  ).toContain('locked');
  await unlock(approval, PASSWORD);
  expect(officiallyValid((await decide('Approve')).result.transaction)).toBe(true);
});

test('after a browser restart the wallet is locked, its sites stay and nothing waits', async ({
  wallet,
  site,
}) => {
  const { origin } = site;
  await site.request('signTransaction', ISSUE);
  const waitingAtExit = await dumpStorage(wallet.ownPage);
  await wallet.restart();

  expect(waitingAtExit.stores.requests!.records).toHaveLength(1);
  expect(await wallet.ask('wallet.state')).toMatchObject({ status: 'locked', waiting: 0 });
  expect(wallet.approvals()).toEqual([]);
  const { approval, decide } = await (await wallet.visit(origin)).request('signTransaction', ISSUE);
  await unlock(approval, PASSWORD);
  expect((await decide('Approve')).result.transaction.sender).toBe(ALICE.on('T'));
});
