import { serveDemo } from '../demo/serve';
import { opensApproval, press, pressAndClose } from '../driver/screens';
import { ALICE } from '../support/accounts';
import { expect, test } from '../support/test';

test('the demo connects, issues, lists, replaces, revokes and signs in', async ({ wallet, node }) => {
  const demo = await serveDemo(node);
  const { page } = await wallet.visit(demo.url);
  async function through(action: string, says: string, decision = 'Approve') {
    const before = await page.locator('#result').innerText();
    const approval = await opensApproval(wallet.context, () => press(page, action));
    await expect(approval.getByRole('main')).toContainText(says);
    await pressAndClose(approval, decision);
    if (decision !== 'Connect') await expect.poll(() => page.locator('#result').innerText()).not.toBe(before);
    node.mine();
  }
  const listed = page.locator('#associations li');
  const verdict = page.locator('#verdict');

  await through('Connect wallet', 'This adds network S', 'Connect');
  await expect(page.locator('#address')).toHaveText(ALICE.on('S'));
  await through('Sign and send', 'New association');
  await expect(verdict).toContainText('Valid');
  await expect(listed).toContainText('Chess club · role: member');

  await press(page, 'Replace');
  await page.getByLabel('Data entry').fill('treasurer');
  await through('Sign and send', 'Changed role: member → treasurer');
  await expect(listed).toContainText('role: treasurer');
  await through('Revoke', 'Withdrawn role: treasurer');
  await expect(listed).toHaveCount(0);

  await page.getByLabel('Version').selectOption('1');
  await through('Sign only', 'version 1');
  await expect(page.locator('#output')).toContainText('"version": 1');
  await through('Sign in', 'Sign in to the Liaison demo.');
  await expect(verdict).toContainText('Valid');
  await through('Sign only', 'version 1', 'Reject');
  await expect(verdict).toContainText('Nothing was signed');
  await demo.close();
});
