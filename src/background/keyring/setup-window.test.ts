import { expect, test, vi } from 'vitest';
import { fromPhrase, PASSWORD } from '../../vault/testing/examples';
import { FakePage } from '../testing/page';
import { emptyWallet } from '../testing/scenes';

vi.mock('@noble/hashes/argon2.js', () => import('../../vault/testing/fast-argon2'));

async function afterThePageLeft(hasStarted: boolean) {
  const worker = await emptyWallet();
  await new FakePage(worker).call('connect', { networkId: 'T' });
  if (hasStarted) await worker.ask('window.holdForSetup');
  worker.profile.pages.length = 0;
  const next = await worker.restart();
  expect(await next.waitingIds()).toEqual([]);
  return next;
}

test('a set-up that has begun keeps its window when the request goes, until the wallet is made', async () => {
  const worker = await afterThePageLeft(true);
  expect(worker.profile.openWindows.size).toBe(1);
  await worker.ask('vault.create', { password: PASSWORD, accounts: [fromPhrase()] });
  expect(worker.profile.openWindows.size).toBe(0);
});

test('before set-up has begun, the window goes with its request', async () => {
  expect((await afterThePageLeft(false)).profile.openWindows.size).toBe(0);
});
