import { expect, type Page } from '@playwright/test';
import { press } from '../driver/screens';
import { PASSWORD } from './accounts';

/** Chromium's virtual authenticator. It serves one tab or window, through all its navigations. */
export async function plugIn(page: Page, options: object = {}) {
  const session = await page.context().newCDPSession(page);
  await session.send('WebAuthn.enable');
  const { authenticatorId } = await session.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      ctap2Version: 'ctap2_1',
      transport: 'usb',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
      hasPrf: true,
      ...options,
    },
  });
  const device = { authenticatorId };
  return {
    verifiesUser: (isUserVerified: boolean) =>
      session.send('WebAuthn.setUserVerified', { ...device, isUserVerified }),
    count: async () => (await session.send('WebAuthn.getCredentials', device)).credentials.length,
    wipe: () => session.send('WebAuthn.clearCredentials', device),
    unplug: () => session.send('WebAuthn.removeVirtualAuthenticator', device),
  };
}

export const passkeysOn = (page: Page) => page.getByRole('region', { name: 'Passkeys' });

export async function startAdding(page: Page, password = PASSWORD) {
  await passkeysOn(page).getByLabel('Password').fill(password);
  await press(page, 'Add passkey');
}

export async function addPasskey(page: Page, name = 'Passkey 1') {
  await startAdding(page);
  await expect(passkeysOn(page).getByText(new RegExp(name.replace(' ', '.*')))).toBeVisible();
}
