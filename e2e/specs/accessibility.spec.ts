import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { ALICE, ISSUE, PASSWORD } from '../support/accounts';
import { copyWithPseudoLanguage, untranslatedOn } from '../support/pseudo-language';
import { button, expect, test } from '../support/test';
import { TOURS } from '../support/tour';

async function violations(page: Page) {
  const found = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    // Legacy mode works in the page itself. The other opens a tab, which would take the focus.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    // Only colours differ between the two themes.
    const results = await (
      colorScheme === 'dark' ? axe.withRules(['color-contrast', 'link-in-text-block']) : axe
    ).analyze();
    found.push(
      ...results.violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0]!.html.slice(0, 120)}`),
    );
  }
  return found;
}

/** At 200% a page has half its width and height. The toolbar's popup instead grows, up to 800 by 600. */
async function cutOffAt200Percent(page: Page) {
  const size =
    page.viewportSize() ?? (await page.evaluate(() => ({ width: innerWidth, height: innerHeight })));
  const isToolbar = page.url().includes('index.html');
  await page.setViewportSize(
    isToolbar ? { width: 400, height: 300 } : { width: size.width / 2, height: Math.floor(size.height / 2) },
  );
  // A table scrolls sideways by itself, and shortens what its dialog shows whole.
  const cut = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    return [
      ...document.querySelectorAll(
        'body *:not(input, textarea, select, option, svg *, .visually-hidden, .filters label, .table, .table *)',
      ),
    ]
      .filter((element) => {
        const { left, right, width } = element.getBoundingClientRect();
        const spills =
          element.scrollWidth > element.clientWidth + 1 &&
          element.clientWidth > 0 &&
          !element.matches('.map-centre');
        return width > 0 && (spills || left < -1 || right > innerWidth + 1);
      })
      .map((element) => `cut off: ${element.outerHTML.slice(0, 100)}`);
  });
  await page.setViewportSize(size);
  return cut.slice(-2);
}

for (const [name, tour] of Object.entries(TOURS)) {
  test(`${name}: in a long pseudo-language with the longest values, no English, no axe violation in light or dark, and nothing cut off at 200%`, async ({
    freshWallet,
    node,
  }, { outputDir }) => {
    test.setTimeout(300_000);
    copyWithPseudoLanguage(outputDir);
    const empty = await freshWallet(outputDir, 'de');
    const faults: string[] = [];
    const look = async (screen: string, page: Page) => {
      faults.push(
        ...[
          ...(await violations(page)),
          ...(await cutOffAt200Percent(page)),
          ...(await untranslatedOn(page)),
        ].map((fault) => `${screen}: ${fault}`),
      );
    };
    await tour({ wallet: empty, node, look, longest: true });
    expect(faults).toEqual([]);
  });
}

test('set-up, connecting, signing and the popup’s dialogs work by keyboard alone, with visible focus', async ({
  empty,
}) => {
  async function tabTo(page: Page, target: ReturnType<typeof button>) {
    await expect(target).toBeEnabled();
    for (
      let presses = 0;
      presses < 40 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
    await expect(target).toHaveCSS('outline-style', 'solid');
  }
  // The window may close under the key.
  const enter = (page: Page) =>
    page.keyboard.press('Enter').catch((error: unknown) => expect(String(error)).toContain('closed'));
  const activate = (page: Page, name: string) => tabTo(page, button(page, name)).then(() => enter(page));

  const site = await empty.newSite();
  const { approval, outcome } = await site.request('connect', { networkId: 'T' });
  await activate(approval, 'Import wallet');
  await tabTo(approval, approval.getByLabel('Recovery phrase'));
  await approval.keyboard.insertText(ALICE.phrase);
  await activate(approval, 'Continue');
  await expect(approval.getByLabel('Password', { exact: true })).toBeFocused();
  await approval.keyboard.insertText(PASSWORD);
  await approval.keyboard.press('Tab');
  await approval.keyboard.insertText(PASSWORD);
  await enter(approval);
  await activate(approval, 'Connect');
  expect((await outcome()).result.address).toBe(ALICE.on('T'));

  const signing = await site.request('signTransaction', { ...ISSUE, associationType: 0x101 });
  await tabTo(signing.approval, signing.approval.getByLabel('I understand'));
  await signing.approval.keyboard.press('Space');
  await activate(signing.approval, 'Approve');
  expect((await signing.outcome()).result.transaction.associationType).toBe(0x101);

  const popup = await empty.popup();
  await tabTo(popup, popup.getByRole('link', { name: 'Accounts' }));
  await enter(popup);
  await activate(popup, 'Reveal phrase');
  await expect(popup.getByLabel('Password')).toBeFocused();
  await popup.keyboard.press('Escape');
  await expect(button(popup, 'Reveal phrase')).toBeFocused();
  await tabTo(popup, popup.getByRole('link', { name: 'Activity' }));
  await enter(popup);
  await expect(popup.getByRole('heading', { name: 'Activity' })).toBeFocused();
});
