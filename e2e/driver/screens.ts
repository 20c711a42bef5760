// What a person does on the wallet's screens, for the tests, the demo's tour and the benchmarks.
import type { BrowserContext, Page } from '@playwright/test';

const APPROVAL_URL = '/src/popup/approval.html';

export function approvalWindows(context: BrowserContext): Page[] {
  return context.pages().filter((page) => page.url().includes(APPROVAL_URL));
}

/** Does something that opens the approval window, and gives that window. */
export async function opensApproval(context: BrowserContext, act: () => Promise<unknown>): Promise<Page> {
  const [page] = await Promise.all([context.waitForEvent('page'), act()]);
  // Playwright attaches while the window loads and can miss its load event, so this looks at the page.
  await page.locator('.in-approval main').waitFor({ state: 'attached' });
  return page;
}

/** A link changes the screen only after its click has returned. */
export async function openSection(page: Page, name: string): Promise<void> {
  const link = page.getByRole('navigation').getByRole('link', { name });
  await link.click();
  await link.and(page.locator('[aria-current]')).waitFor();
}

export async function press(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name, exact: true }).click();
}

/** For a button that ends the last request. The window can be gone before the click has returned. */
export async function pressAndClose(page: Page, name: string): Promise<void> {
  const closed = page.waitForEvent('close');
  const clicked = press(page, name).catch((error: unknown) => {
    if (!String(error).includes('closed')) throw error;
  });
  await Promise.all([clicked, closed]);
}

export async function choosePassword(page: Page, password: string): Promise<void> {
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByLabel('Confirm password').fill(password);
  await press(page, 'Continue');
}

export async function readPhrase(page: Page): Promise<string[]> {
  await page.locator('.phrase').waitFor();
  return page.locator('.phrase li').allTextContents();
}

export async function passPhraseCheck(page: Page, words: string[]): Promise<void> {
  await page
    .getByLabel(/^Word \d+$/)
    .first()
    .waitFor();
  for (const label of await page.getByText(/^Word \d+$/).allTextContents()) {
    await page.getByLabel(label, { exact: true }).fill(words[Number(label.slice(5)) - 1] ?? '');
  }
  await press(page, 'Continue');
}

/** Goes through set-up, and gives the phrase that it showed. */
export async function createWallet(page: Page, password: string): Promise<string> {
  await press(page, 'Create wallet');
  const words = await readPhrase(page);
  await press(page, 'Continue');
  await passPhraseCheck(page, words);
  await choosePassword(page, password);
  return words.join(' ');
}

export async function importWallet(page: Page, phrase: string, password: string): Promise<void> {
  await press(page, 'Import wallet');
  await page.getByLabel('Recovery phrase').fill(phrase);
  await press(page, 'Continue');
  await choosePassword(page, password);
}

export async function unlock(page: Page, password: string): Promise<void> {
  await page.getByLabel('Password', { exact: true }).fill(password);
  await press(page, 'Unlock');
}
