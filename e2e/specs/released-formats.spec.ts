// The fixtures were written by the real extension, and are never written again.
import { readFileSync } from 'node:fs';
import vectors from '../../src/protocol/fixtures/accounts.json' with { type: 'json' };
import { choosePassword, openSection, press, unlock } from '../driver/screens';
import { ALICE, ISSUE } from '../support/accounts';
import { officiallyValid } from '../support/official';
import { restoreStorage } from '../support/storage';
import { button, expect, test } from '../support/test';
import type { Wallet } from '../support/wallet';

const FIXTURE_PASSWORD = 'correct horse battery';
const [first, second, , exact, bip39, , bareKey] = vectors.cases;

async function expectAccountsAndNames(wallet: Wallet) {
  const { accounts, names } = await wallet.ask('wallet.state');
  const expected = [
    [first, 'Alice'],
    [second, 'Second'],
    [exact, 'Grüße'],
    [bip39, 'BIP-39'],
    [bareKey, 'Bare key'],
  ] as const;
  expect(accounts).toMatchObject(
    expected.map(([vector, name]) => ({ name, publicKey: vector!.publicKey, keyType: vector!.keyType })),
  );
  expect(names).toEqual({ addresses: { [ISSUE.recipient]: 'Club' }, types: { 1: 'Member' } });
  const revealed = await wallet.ask('accounts.reveal', {
    account: exact!.publicKey,
    password: FIXTURE_PASSWORD,
  });
  expect(revealed).toMatchObject({ phrase: exact!.phrase, nonce: 0 });
}

test('storage of format 1 opens whole: vault, sites, settings, names and activity', async ({
  empty: wallet,
}) => {
  await restoreStorage(
    wallet.ownPage,
    JSON.parse(readFileSync('e2e/fixtures/format-1/storage.json', 'utf8')),
  );
  await wallet.restart();
  const page = await wallet.open();
  await unlock(page, FIXTURE_PASSWORD);
  await expect(page.getByRole('region', { name: 'Connected sites' })).toContainText(
    `https://club.exampleTestnetBare key${bareKey!.testnet}`,
  );
  await expect(page.getByRole('region', { name: 'Blocked sites' })).toContainText('https://spam.example');
  await expectAccountsAndNames(wallet);
  expect(await wallet.ask('wallet.state')).toMatchObject({
    settings: { autoLockMinutes: 60, account: ALICE.publicKey, networkId: 'T' },
    networks: [
      { id: 'L' },
      { id: 'T' },
      { id: 'S', name: 'Stand-in', node: 'http://127.0.0.1:4817', feePrice: '100000' },
    ],
  });

  await openSection(page, 'Activity');
  const entries = [
    /Type 1 · Member.*Signed.*Club/,
    /Signed in to club\.example/,
    /2 transactions.*1 confirmed.*1 refused/,
  ];
  await expect(page.getByRole('list', { name: 'Signed' }).getByRole('listitem')).toHaveText(entries);

  const { transaction } = await (
    await wallet.namedSite('https://club.example/')
  ).approved('signTransaction', ISSUE);
  expect([transaction.sender, officiallyValid(transaction)]).toEqual([bareKey!.testnet, true]);
});

test('a backup of format 1 restores', async ({ empty: wallet }) => {
  const page = await wallet.open('setup/import');
  await page.getByRole('radio', { name: 'File' }).check();
  await page.getByLabel('Account file').setInputFiles('e2e/fixtures/format-1/backup.json');
  await page.getByLabel('Password of the file').fill(FIXTURE_PASSWORD);
  await press(page, 'Continue');
  await expect(page.getByText('5 accounts and 2 names')).toBeVisible();
  await press(page, 'Continue');
  await choosePassword(page, FIXTURE_PASSWORD);
  await expect(button(page, 'Lock')).toBeVisible();
  await expectAccountsAndNames(wallet);
});
