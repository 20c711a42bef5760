// Makes the pictures of the docs. With ALL_SCREENS=folder it saves every screen there, light and dark.
import { test } from '../support/test';
import { TOURS } from '../support/tour';

const IN_DOCS = [
  'approval',
  'replacement',
  'risks',
  'batch',
  'home',
  'associations',
  'issue',
  'lying',
  'spreadsheet',
  'activity',
  'accounts',
];
const allScreens = process.env.ALL_SCREENS;

for (const [name, tour] of Object.entries(TOURS)) {
  test(`pictures of ${name}`, async ({ empty, node }) => {
    await tour({
      wallet: empty,
      node,
      look: async (screen, page) => {
        await page.mouse.move(0, 0);
        if (IN_DOCS.includes(screen)) await page.screenshot({ path: `docs/images/${screen}.png` });
        if (!allScreens) return;
        for (const colorScheme of ['dark', 'light'] as const) {
          await page.emulateMedia({ colorScheme });
          await page.screenshot({ path: `${allScreens}/${colorScheme}-${screen}.png` });
        }
      },
    });
  });
}
