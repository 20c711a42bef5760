import type { QueueView, WalletState } from '../../messages/views';
import { EMPTY_STATE } from '../storage/database';
import type { Wallet } from '../wallet';

async function storedState({ database, sites, queue }: Wallet): Promise<Omit<WalletState, 'status'>> {
  const [accounts, settings, networks, names, siteList, waiting] = await Promise.all([
    database.state('accounts'),
    database.state('settings'),
    database.state('networks'),
    database.state('names'),
    sites.list(),
    queue.waiting(),
  ]);
  return { accounts, settings, networks, names, sites: siteList, waiting: waiting.length };
}

export async function walletState(wallet: Wallet): Promise<WalletState> {
  const read = (): Promise<Omit<WalletState, 'status'> | undefined> =>
    storedState(wallet).catch(() => undefined);
  const [status, early] = await Promise.all([wallet.keyring.status(), read()]);
  // Opening the vault may have created or restored the list of accounts meanwhile.
  const stored = early?.accounts.length ? early : await read();
  if (stored && (status !== 'unlocked' || stored.accounts.length > 0)) return { ...stored, status };
  // Whatever the vault's mirror says, a wallet without its database can only offer recovery.
  const { pastRecipients, ...empty } = EMPTY_STATE;
  return { ...empty, status: status === 'newer' ? status : 'unreadable', sites: [], waiting: 0 };
}

export async function queueView(
  { queue, database, presenter }: Wallet,
  hasContentsOf?: string,
): Promise<QueueView> {
  const waiting = (await queue.waiting()).map(({ id, origin, task }) => ({ id, origin, task }));
  const [first] = waiting;
  if (!first) return { waiting, watched: await presenter.watched() };
  if (first.id === hasContentsOf) return { waiting };
  const [bodies, pastRecipients] = await Promise.all([
    queue.bodiesOf(first.id),
    database.state('pastRecipients'),
  ]);
  return { waiting, contents: bodies && { bodies, pastRecipients } };
}
