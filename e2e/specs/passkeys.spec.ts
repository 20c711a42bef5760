import type { Page } from '@playwright/test';
import { press, unlock } from '../driver/screens';
import { ISSUE, PASSWORD } from '../support/accounts';
import { addPasskey, passkeysOn, plugIn, startAdding } from '../support/authenticator';
import { officiallyValid } from '../support/official';
import { dumpStorage, primaryVault, sessionStorageOf } from '../support/storage';
import { button, dialogOf, expect, test } from '../support/test';

async function lockAndUsePasskey(page: Page) {
  await press(page, 'Lock');
  await press(page, 'Unlock with passkey');
}

/** Holds the page's next use of a passkey. The function that it gives lets that go on, or ends it as Cancel does. */
async function holdNextPrompt(page: Page) {
  const held = await page.evaluateHandle(() => {
    const { credentials } = navigator;
    const state: { decide?: (cancel: boolean) => void } = {};
    credentials.get = async (options) => {
      Reflect.deleteProperty(credentials, 'get');
      if (await new Promise((resolve) => (state.decide = resolve)))
        throw new DOMException('', 'NotAllowedError');
      return credentials.get(options);
    };
    return state;
  });
  return {
    shown: () => page.waitForFunction((state) => state.decide, held),
    end: (how: 'cancel' | 'answer') =>
      held.evaluate((state, cancel) => state.decide!(cancel), how === 'cancel'),
  };
}

test('passkeys are added, named, used and removed, and a lost one leaves the password', async ({
  wallet,
}) => {
  const vaultKey = async () => (await sessionStorageOf(wallet.ownPage)).unlocked.key;
  const page = await wallet.open('settings');
  const rows = passkeysOn(page).getByRole('listitem');
  const lost = await plugIn(page);
  await addPasskey(page);
  await expect(page.getByLabel('Password', { exact: true })).toHaveValue('');
  await startAdding(page);
  await expect(page.getByRole('alert')).toContainText('already has a passkey');
  await rows.getByRole('button', { name: 'Rename' }).click();
  await dialogOf(page).getByLabel('Name').fill('<b>Blue</b> key');
  await press(page, 'Save');
  await lockAndUsePasskey(page);
  await expect(rows).toContainText(['<b>Blue</b> key']);

  await lost.unplug();
  // As most security keys do, this one gives its secret only when the passkey is used.
  await plugIn(page, { hasPrf: false, hasHmacSecret: true });
  await lockAndUsePasskey(page);
  await expect(page.getByRole('alert')).toContainText('No passkey was used');
  await unlock(page, PASSWORD);
  await addPasskey(page, 'Passkey 2');

  const before = await vaultKey();
  const removeFirst = async (promise: string) => {
    await rows.first().getByRole('button', { name: 'Remove' }).click();
    await expect(dialogOf(page)).toContainText(promise);
    await dialogOf(page).getByLabel('Password').fill(PASSWORD);
    await press(page, 'Remove passkey');
    await expect(dialogOf(page)).toBeHidden();
  };
  await removeFirst('your other passkeys go on working');
  expect(await vaultKey()).not.toBe(before);
  await lockAndUsePasskey(page);
  await expect(rows).toContainText(['Passkey 2']);

  await removeFirst('Your password goes on working');
  await press(page, 'Lock');
  await expect(button(page, 'Unlock')).toBeVisible();
  await expect(button(page, 'Unlock with passkey')).toBeHidden();
});

test('a wrong password, no PRF, a failed PIN and a cancelled prompt each store nothing', async ({
  wallet,
}) => {
  const page = await wallet.open('settings');
  const alert = passkeysOn(page).getByRole('alert');
  const before = await dumpStorage(wallet.ownPage);
  const withoutPrf = await plugIn(page, { hasPrf: false });
  await startAdding(page, 'a guess');
  await expect(alert).toHaveText('Wrong password.');
  expect(await withoutPrf.count()).toBe(0);
  await startAdding(page);
  await expect(alert).toContainText('lacks PRF');
  await withoutPrf.unplug();

  const device = await plugIn(page);
  const trial = await holdNextPrompt(page);
  await startAdding(page);
  await trial.shown();
  expect(await device.count()).toBe(1);
  await trial.end('cancel');
  await expect(alert).toContainText('cancelled');

  await page.reload();
  await device.verifiesUser(false);
  await startAdding(page);
  await expect(alert).toContainText('No passkey was used');

  await page.evaluate(() => Reflect.deleteProperty(globalThis, 'PublicKeyCredential'));
  await startAdding(page);
  await expect(alert).toContainText('This browser cannot');
  const after = await dumpStorage(wallet.ownPage);
  expect([primaryVault(after), after.local]).toEqual([primaryVault(before), before.local]);
});

test('a passkey is added and unlocks the approval window, though the worker stops during each prompt', async ({
  wallet,
  site,
}) => {
  const { approval, decide } = await site.request('signTransaction', ISSUE);
  async function withStoppedWorker(start: () => Promise<void>) {
    const prompt = await holdNextPrompt(approval);
    await start();
    await prompt.shown();
    await wallet.stopWorker();
    await prompt.end('answer');
  }
  const approvalUrl = approval.url();
  await plugIn(approval);
  await approval.goto(`${wallet.origin}/src/popup/tab.html#settings`);
  await withStoppedWorker(() => startAdding(approval));
  await expect(passkeysOn(approval).getByRole('status')).toContainText('was added');

  await wallet.ask('vault.lock');
  await approval.goto(approvalUrl);
  await withStoppedWorker(() => press(approval, 'Unlock with passkey'));
  expect(officiallyValid((await decide('Approve')).result.transaction)).toBe(true);
});

test('the toolbar’s popup hands the prompt to a window that stays open', async ({ wallet }) => {
  const page = await wallet.open('settings');
  await plugIn(page);
  await addPasskey(page);
  await wallet.ask('vault.lock');

  // No test can reach the real popup, so this page is told that it is one.
  const popup = await wallet.popup();
  await popup.evaluate(() => {
    (globalThis as any).chrome.extension.getViews = () => [window];
    window.close = () => undefined;
  });
  const [opened] = await Promise.all([
    wallet.context.waitForEvent('page'),
    press(popup, 'Unlock with passkey'),
  ]);
  await expect(button(opened, 'Unlock with passkey')).toHaveAttribute('aria-busy', 'true');
  await opened.close();

  // The authenticator serves only the first tab, so that now loads what the window did.
  await page.goto(`${wallet.origin}/manifest.json`);
  await page.goto(`${wallet.origin}/src/popup/tab.html#passkey`);
  await expect(button(page, 'Lock')).toBeVisible();
  await press(page, 'Lock');
  await expect(button(page, 'Unlock with passkey')).toHaveAttribute('aria-busy', 'false');
});
