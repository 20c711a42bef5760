import type { QueueView, WalletState } from '../../messages/views';
import { EMPTY_STATE } from '../storage/database';
import type { Wallet } from '../wallet';

export async function walletState({ keyring, database, sites, queue }: Wallet): Promise<WalletState> {
  // First, because opening the vault may restore the list of accounts.
  const status = await keyring.status();
  try {
    const [accounts, settings, networks, names, siteList, waiting] = await Promise.all([
      database.state('accounts'),
      database.state('settings'),
      database.state('networks'),
      database.state('names'),
      sites.list(),
      queue.waiting(),
    ]);
    return { status, accounts, settings, networks, names, sites: siteList, waiting: waiting.length };
  } catch {
    // Whatever the vault's mirror says, a wallet without its database can only offer recovery.
    const { pastRecipients, ...empty } = EMPTY_STATE;
    return { ...empty, status: status === 'newer' ? status : 'unreadable', sites: [], waiting: 0 };
  }
}

export async function queueView(
  { queue, database, activity }: Wallet,
  hasContentsOf?: string,
): Promise<QueueView> {
  const waiting = (await queue.waiting()).map(({ id, origin, task }) => ({ id, origin, task }));
  const [first] = waiting;
  if (!first) return { waiting, sending: await activity.batchBeingSent() };
  if (first.id === hasContentsOf) return { waiting };
  const [bodies, pastRecipients] = await Promise.all([
    queue.bodiesOf(first.id),
    database.state('pastRecipients'),
  ]);
  return { waiting, contents: bodies && { bodies, pastRecipients } };
}
