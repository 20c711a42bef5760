// The screens of passkeys and of copies that were set aside, for the same tests as tour.ts.
import { press, unlock } from '../driver/screens';
import { ALICE, PASSWORD } from './accounts';
import { addPasskey, passkeysOn, plugIn, startAdding } from './authenticator';
import { changeStorage, cutShort, primaryVault } from './storage';
import { button, dialogOf, expect } from './test';
import { lookAtDialog, type Tour } from './tour-steps';

async function tourPasskeys(tour: Tour) {
  const { wallet, look, longest } = tour;
  const page = await wallet.popup('settings');
  const withoutPrf = await plugIn(page, { hasPrf: false });
  await startAdding(page);
  await passkeysOn(page).getByRole('alert').scrollIntoViewIfNeeded();
  await look('passkey-refused', page);
  await withoutPrf.unplug();
  const device = await plugIn(page);
  await addPasskey(page);
  const [{ id }] = (await wallet.ask('wallet.state')).passkeys;
  await wallet.ask('vault.renamePasskey', { id, name: longest ? 'W'.repeat(40) : 'Laptop' });
  await expect(passkeysOn(page).getByText(/^Passkey.*1$/)).toBeHidden();
  await look('passkeys', page);
  await passkeysOn(page).getByRole('button', { name: 'Remove' }).click();
  await look('passkey-remove', page);
  await dialogOf(page).getByRole('button', { name: 'Close' }).click();
  await device.wipe();
  await press(page, 'Lock');
  await press(page, 'Unlock with passkey');
  await expect(page.getByRole('alert')).toBeVisible();
  await look('passkey-lost', page);
  await unlock(page, PASSWORD);
  await expect(button(page, 'Lock')).toBeVisible();
  await page.close();
}

async function tourCopies(tour: Tour) {
  const { wallet, look } = tour;
  await changeStorage(wallet.ownPage, (dump) => {
    const vault = primaryVault(dump);
    dump.stores.vault!.records.push(['set-aside', { ...vault }], ['set-aside 1', cutShort({ ...vault })]);
  });
  const page = await wallet.popup('accounts');
  await button(page, 'Delete').last().scrollIntoViewIfNeeded();
  await look('set-aside', page);
  await lookAtDialog(tour, page, 'set-aside-delete', 'Delete');
  await changeStorage(wallet.ownPage, (dump) => [dump.local.vault, primaryVault(dump)].map(cutShort));
  await page.reload();
  await expect(button(page, 'Restore')).toBeVisible();
  await look('recovery-with-copies', page);
  await lookAtDialog(tour, page, 'set-aside-restore', 'Restore');
}

export async function tourVault(tour: Tour) {
  await tour.wallet.create([ALICE]);
  await tourPasskeys(tour);
  await tourCopies(tour);
}
