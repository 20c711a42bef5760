import { expect, test } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type StandInNode, startStandInNode } from '../stand-in-node';
import { ALICE } from '../support/accounts';

async function runCheck({ url }: StandInNode) {
  const env = { ...process.env, LTO_PHRASE: ALICE.phrase };
  const command = spawn(process.execPath, ['--import', 'tsx', 'e2e/node-check/main.ts', url], { env });
  let output = '';
  for (const stream of [command.stdout, command.stderr]) stream.on('data', (text) => (output += text));
  const [code] = await once(command, 'close');
  expect(output).not.toContain(ALICE.phrase.split(' ').slice(0, 2).join(' '));
  return { code, output };
}

let node: StandInNode;
test.beforeEach(async () => (node = await startStandInNode({ blockMs: 400 })));
test.afterEach(() => node.close());
test.slow();

test('npm run test:node passes on a good node, spends what it said, and names the missing history', async () => {
  node.setBalance(ALICE.on('S'), 8n * 10n ** 8n);
  const { code, output } = await runCheck(node);
  expect(code, output).toBe(0);
  expect(output).toContain(`will spend 8 LTO of ${ALICE.on('S')} on 15 transactions`);
  expect(output).toContain('Note: lto.index-all-transactions is off');

  const layouts = node.broadcasts
    .map((text) => JSON.parse(text))
    .map(({ type, version }) => `${type}.${version}`);
  expect(new Set(layouts)).toEqual(new Set(['16.1', '16.3', '16.4', '17.1', '17.3', '17.4']));
  expect(node.blocks().flatMap(({ ids }) => ids)).toHaveLength(15);
  expect(node.outgoing(ALICE.on('S'))).toEqual([]);
  const balance = await fetch(`${node.url}/addresses/balance/details/${ALICE.on('S')}`);
  expect((await balance.json()).available).toBe(0);
});

test('when the node lists what was never signed, it fails with that cause and revokes what it issued', async () => {
  node.onBroadcast((text) => {
    const { sender, recipient, associationType, type } = JSON.parse(text);
    if (associationType === 9003 && type === 16) node.seedAssociations([{ sender, recipient, type: 9003n }]);
  });
  const { code, output } = await runCheck(node);
  expect(code, output).toBe(1);
  expect(output).toContain("Failed: issue, version 3: the node's outgoing list has");
  expect(output).toContain('Nothing is left active.');
  expect(node.outgoing(ALICE.on('S'))).toEqual([]);
});
