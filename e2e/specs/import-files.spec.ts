import accounts from '../../src/protocol/fixtures/accounts.json' with { type: 'json' };
import { press } from '../driver/screens';
import { expect, test } from '../support/test';

test("the import takes the web wallet's export as pasted text, and an accounts.ini from Windows", async ({
  wallet,
}) => {
  const { export: exported, password } = accounts.webWalletExport;
  const page = await wallet.open('accounts/import');
  await page.getByRole('radio', { name: 'File or backup' }).check();
  await page.getByLabel('Or paste the export').fill(JSON.stringify(exported));
  await page.getByLabel('Password of the file').fill(password);
  await press(page, 'Continue');
  await expect(page.getByText(exported.address, { exact: true })).toBeVisible();

  await page.getByLabel('Account file').setInputFiles('src/vault/import/fixtures/cli-windows.ini');
  await expect(page.getByText('The file holds 2 accounts')).toBeVisible();
  await expect(page.getByText('Zoë')).toBeVisible();
  await page.getByLabel('Alphabet of the file').selectOption('Cyrillic');
  await expect(page.getByText('Zoл')).toBeVisible();
});
