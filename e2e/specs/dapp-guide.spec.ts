import { readFileSync } from 'node:fs';
import { bundle } from '../driver/bundle';
import { pressAndClose } from '../driver/screens';
import { type StandInNode, startStandInNode } from '../stand-in-node';
import { expect, test } from '../support/test';

let node: StandInNode;
test.beforeEach(async () => (node = await startStandInNode({ blockMs: 400 })));
test.afterEach(() => node.close());

test('the examples of the dApp guide run, and print what their comments say', async ({ wallet }) => {
  test.slow();
  const examples = [...readFileSync('docs/dapp-guide.md', 'utf8').matchAll(/^```js\n(.*?)^```/gms)]
    .map(([, code]) => code)
    .join('\n');
  const promised = [...examples.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, output]) => output);
  expect(promised.length).toBeGreaterThan(5);

  const { page, origin } = await wallet.newSite();
  const printed: string[] = [];
  page.on('console', (message) => message.type() === 'log' && printed.push(message.text()));
  const approvals: Promise<void>[] = [];
  wallet.context.on('page', (approval) =>
    approvals.push(pressAndClose(approval, ['Connect', 'Save'][approvals.length] ?? 'Approve')),
  );

  // The package is resolved by its own name, to what the build made of it.
  const code = await bundle(
    examples.replace('http://127.0.0.1:4817', node.url).replace('127.0.0.1:4816', new URL(origin).host),
    'es',
  );
  await page.evaluate(
    `import(URL.createObjectURL(new Blob([${JSON.stringify(code)}], { type: 'text/javascript' }))).then(() => {})`,
  );
  await Promise.all(approvals);
  expect(printed).toEqual(promised);
});
