import { press } from '../driver/screens';
import { ISSUE } from '../support/accounts';
import { button, detail, expect, test } from '../support/test';

test('the wallet follows the browser until the setting overrides it, and a dApp’s errors stay English', async ({
  freshWallet,
}) => {
  const wallet = await freshWallet(undefined, 'de-DE');
  await wallet.create();
  const site = await wallet.connectedSite();
  const grant = { ...ISSUE, associationType: 0x101, expires: new Date(2040, 2, 3, 12).getTime() };
  const { approval, outcome } = await site.request('signTransaction', grant);
  const catalogs: string[] = [];
  approval.on('request', (request) =>
    catalogs.push(...(/assets\/(de|es|nl)-/.exec(request.url())?.slice(1) ?? [])),
  );
  await expect(approval.getByRole('heading', { level: 1 })).toContainText(
    'bis 3. März 2040 Macht über Ihre Identität geben',
  );
  await expect(detail(approval, 'Gebühr')).toContainText('0,5 LTO');
  await approval.getByLabel('Ich habe verstanden').check();

  const settings = await wallet.open('settings');
  await settings.getByLabel('Sprache').selectOption('Español');
  await expect(settings.getByRole('heading', { name: 'Ajustes' })).toBeVisible();
  await expect(approval.locator('html')).toHaveAttribute('lang', 'es');
  await expect(approval.getByLabel('Lo entiendo')).not.toBeChecked();
  await expect(button(approval, 'Aprobar')).toBeDisabled();
  expect(catalogs.filter((language) => language !== 'de')).toEqual(['es']);
  await approval.close();
  expect((await outcome()).error?.message).toMatch(/^The user/);
  expect((await site.call('signTransaction', { ...ISSUE, expiry: 1 })).error?.message).toContain(
    'is not a known field',
  );

  await settings.getByLabel('Idioma').selectOption('Nederlands');
  await expect(settings.getByRole('heading', { name: 'Instellingen' })).toBeVisible();
  await wallet.restart();
  const locked = await wallet.popup();
  await locked.getByLabel('Wachtwoord').fill('niet dit');
  await press(locked, 'Ontgrendelen');
  await expect(locked.getByRole('alert')).toHaveText('Verkeerd wachtwoord.');
});
