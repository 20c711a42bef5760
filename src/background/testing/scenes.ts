import { accounts, PASSWORD } from '../../vault/testing/examples';
import { FakePage } from './page';
import { Profile } from './profile';
import { FakeWorker } from './worker';

export const [FIRST, SECOND] = accounts.map(({ publicKey }) => publicKey) as [string, string];

export const emptyWallet = () => new FakeWorker(new Profile()).restart();

/** Holds one account from a phrase and one from a key. */
export async function unlockedWallet() {
  const worker = await emptyWallet();
  const additions = accounts.map(({ source, backedUp }) => ({ source, backedUp }));
  await worker.ask('vault.create', { password: PASSWORD, accounts: additions });
  return worker;
}

/** Connected to the first account, on testnet. */
export async function connectedPage(worker: FakeWorker, origin?: string) {
  const page = new FakePage(worker, origin);
  await page.call('connect', { networkId: 'T' });
  const id = (await worker.waitingIds()).at(-1);
  await worker.ask('queue.connect', { id, account: FIRST, useSuggestedNode: false });
  return page;
}

export async function connectedWallet() {
  const worker = await unlockedWallet();
  const page = await connectedPage(worker);
  worker.profile.createdWindows.length = 0;
  return { worker, page, profile: worker.profile };
}

export async function approveOldest(worker: FakeWorker) {
  const [id] = await worker.waitingIds();
  return worker.send('queue.approve', { id });
}
