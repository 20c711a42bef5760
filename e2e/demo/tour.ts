import { launchChromium, scratchFolder } from '../driver/chromium';
import { createWallet, opensApproval, press, pressAndClose } from '../driver/screens';

/** What `npm start` does with no display: a newcomer's first minutes, in a throwaway profile. */
export async function tourHeadless(demoUrl: string): Promise<void> {
  console.log('No display was found, so the demo runs headless in a throwaway profile.');
  const profile = scratchFolder();
  const { context } = await launchChromium(profile.path);
  try {
    const demo = await context.newPage();
    await demo.goto(demoUrl);
    const connection = await opensApproval(context, () => press(demo, 'Connect wallet'));
    await createWallet(connection, crypto.randomUUID());
    await pressAndClose(connection, 'Connect');
    await demo.locator('#address:not(:empty)').waitFor();
    console.log(`\nCreated a wallet and connected as ${await demo.locator('#address').innerText()}`);

    const approval = await opensApproval(context, () => press(demo, 'Sign and send'));
    console.log(`The approval window says: ${await approval.getByRole('heading', { level: 1 }).innerText()}`);
    await pressAndClose(approval, 'Approve');
    console.log(`\nSigned transaction:\n${await demo.locator('#output:not(:empty)').innerText()}`);
    const verdict = await demo.locator('#verdict').innerText();
    console.log(`\nVerification: ${verdict}`);
    if (!verdict.startsWith('Valid')) throw new Error('The signed transaction did not verify.');

    await demo.locator('#associations li').waitFor();
    console.log('The stand-in node has mined it, and lists the association.');
  } finally {
    await context.close();
    profile.remove();
  }
}
