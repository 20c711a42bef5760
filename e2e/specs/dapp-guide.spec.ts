import { readFileSync } from 'node:fs';
import { bundle } from '../driver/bundle';
import { pressAndClose } from '../driver/screens';
import { expect, test } from '../support/test';

test('the examples of the dApp guide run, and print what their comments say', async ({ wallet, node }) => {
  const examples = [...readFileSync('docs/dapp-guide.md', 'utf8').matchAll(/^```js\n(.*?)^```/gms)]
    .map(([, code]) => code)
    .join('\n');
  const promised = [...examples.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, output]) => output);
  expect(promised.length).toBeGreaterThan(5);

  const { page } = await wallet.newSite();
  const printed: string[] = [];
  page.on('console', (message) => message.type() === 'log' && printed.push(message.text()));
  const approvals: Promise<void>[] = [];
  wallet.context.on('page', (approval) =>
    approvals.push(pressAndClose(approval, approvals.length === 0 ? 'Connect' : 'Approve')),
  );

  // The package is resolved by its own name, to what the build made of it.
  const code = await bundle(examples.replace('http://127.0.0.1:4817', node.url), 'es');
  await page.evaluate(
    `import(URL.createObjectURL(new Blob([${JSON.stringify(code)}], { type: 'text/javascript' }))).then(() => {})`,
  );
  await Promise.all(approvals);
  expect(printed).toEqual(promised);
});
