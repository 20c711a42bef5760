import { AxeBuilder } from '@axe-core/playwright';
import { readdirSync, readFileSync } from 'node:fs';
import { serveDemo, WALLET_TAB } from '../demo/serve';
import { tour } from '../demo/tour';
import { opensApproval, press, pressAndClose } from '../driver/screens';
import { startStandInNode } from '../stand-in-node';
import { expect, test } from '../support/test';

test('the demo takes a newcomer from no wallet to a checked, revoked membership, beside its real code', async ({
  empty: wallet,
}) => {
  const node = await startStandInNode({ blockMs: 400, history: true });
  const demo = await serveDemo({ node, openWallet: () => wallet.visit(wallet.origin + WALLET_TAB) });
  try {
    const { page } = await wallet.visit(demo.url);
    const lines: string[] = [];
    await tour(page, (line) => lines.push(line.trim()));
    expect(lines).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^Issue membership\. .*is a member of Riverside Chess Club/),
        expect.stringMatching(/^The stand-in node lists: RCC-042 · Player · until /),
        expect.stringMatching(/^checkProof says: ended/),
      ]),
    );

    await pressAndClose(await opensApproval(wallet.context, () => press(page, 'Issue membership')), 'Reject');
    await expect(page.locator('#issue-result')).toHaveText('You said no, so nothing has changed.');
    await page.getByLabel('Member’s address').fill('3Mn');
    await press(page, 'Issue membership');
    await expect(page.locator('#issue-result')).toContainText('recipient: ');

    const folder = 'e2e/demo/app/steps';
    const files = readdirSync(folder).map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
    expect((await page.locator('figure pre').allTextContents()).sort()).toEqual(files.sort());

    await page.setViewportSize({ width: 390, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    }

    const fromElsewhere = { method: 'POST', headers: { Origin: 'https://other.example' } };
    expect((await fetch(new URL('open-wallet', demo.url), fromElsewhere)).status).toBe(403);
  } finally {
    await Promise.all([demo.close(), node.close()]);
  }
});
