import type { Page } from '@playwright/test';
import { createWallet, opensApproval, press, pressAndClose } from '../driver/screens';

async function opensPage(demo: Page, act: () => Promise<unknown>): Promise<Page> {
  const [page] = await Promise.all([demo.context().waitForEvent('page'), act()]);
  return page;
}

/** A newcomer's first minutes with the demo, from no wallet to a revoked membership. It throws where they would be stuck. */
export async function tour(demo: Page, report: (line: string) => void): Promise<void> {
  const textOf = (selector: string): Promise<string> => demo.locator(`${selector}:not(:empty)`).innerText();

  async function decide(action: string, decision: string): Promise<void> {
    const approval = await opensApproval(demo.context(), () => press(demo, action));
    // By then the window has all that it will say.
    await approval.getByRole('button', { name: decision, exact: true }).click({ trial: true });
    const heading = await approval.getByRole('heading', { level: 1 }).innerText();
    report(`\n${action}. The window says: ${heading.replace(/\s+/g, ' ')}`);
    await pressAndClose(approval, decision);
  }

  async function checkInVerifier(linkName: string, expected: string): Promise<void> {
    const verifier = await opensPage(demo, () => demo.getByRole('link', { name: linkName }).click());
    await press(verifier, 'Ask the node');
    await verifier.getByRole('status').getByText(expected, { exact: true }).waitFor();
    report(`The verifier says: ${expected}`);
    await verifier.close();
  }

  const connection = await opensApproval(demo.context(), () => press(demo, 'Connect wallet'));
  await createWallet(connection, crypto.randomUUID());
  await pressAndClose(connection, 'Connect');
  report(`Created a wallet and connected as ${await textOf('#address')}`);

  await decide('Suggest types', 'Save');
  await decide('Issue membership', 'Approve');
  const verdict = await textOf('#issue-result');
  if (!verdict.startsWith('Valid')) throw new Error(verdict);
  report(`\nSigned transaction:\n${(await demo.locator('#output').textContent()) ?? ''}`);
  report(`\nVerification: ${verdict}`);
  report(`The stand-in node lists: ${await textOf('#members strong')}`);

  const member = await textOf('#members code');
  const wallet = await opensPage(demo, () => press(demo, 'Open the wallet’s tab'));
  await wallet.getByText(member).first().waitFor();
  report("The wallet's own tab lists it too.");
  await wallet.close();

  await press(demo, 'Make a link');
  await checkInVerifier('Check it in the verifier', 'Active');
  await decide('Revoke membership', 'Approve');
  await demo.locator('#members li').waitFor({ state: 'detached' });
  await checkInVerifier('Check it again in the verifier', 'Ended');
  await press(demo, 'Check with code');
  report(`checkProof says: ${await textOf('#check-result')}`);
}
