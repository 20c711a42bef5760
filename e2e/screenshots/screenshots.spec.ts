// Makes the pictures of the docs. With ALL_SCREENS=folder it saves every screen there, light and dark.
import { pathToFileURL } from 'node:url';
import { createProof } from '../../src/proof/proof';
import { DIPLOMA, issuerFile, OPENINGS, signedBy, SITE } from '../../src/proof/testing/examples';
import { alice } from '../../src/protocol/testing/examples';
import { press } from '../driver/screens';
import { VERIFIER_FILE } from '../driver/verifier';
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

test('picture of the verifier', async ({ empty }) => {
  await empty.context.route(`https://${SITE}/.well-known/*`, (route) =>
    route.fulfill({ body: issuerFile(), headers: { 'Access-Control-Allow-Origin': '*' } }),
  );
  const proof = createProof(signedBy(alice, DIPLOMA).json, { site: SITE, reveal: OPENINGS });
  const { page } = await empty.visit(`${pathToFileURL(VERIFIER_FILE).href}#${proof}`);
  await page.setViewportSize({ width: 420, height: 720 });
  await press(page, `Ask ${SITE}`);
  await page.getByText(`named by ${SITE}`).waitFor();
  await page.evaluate(() => scrollTo(0, 0));
  await page.screenshot({ path: 'docs/images/verifier.png' });
});
