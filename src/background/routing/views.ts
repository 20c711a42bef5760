import type { OwnStatement } from '../../messages/activity';
import { MAX_WAIT_MS } from '../../messages/limits';
import type { VaultState } from '../../messages/vault';
import { type QueueView, siteOf, type WaitingRequest, type WalletState } from '../../messages/views';
import { fromBase64 } from '../../protocol/bytes';
import { decodeCheckedBody } from '../../protocol/codec';
import { senderOf } from '../../protocol/transaction';
import { statementsForReview } from '../activity/statements';
import { EMPTY_STATE } from '../storage/write';
import type { Wallet } from '../wallet';
import { vaultState } from './vault-methods';

type StoredState = Omit<WalletState, keyof VaultState>;

async function storedState({ database, sites, queue }: Wallet): Promise<StoredState> {
  const [accounts, settings, networks, names, siteList, waiting] = await Promise.all([
    database.state('accounts'),
    database.state('settings'),
    database.state('networks'),
    database.state('names'),
    sites.list(),
    queue.waiting(),
  ]);
  return {
    accounts,
    settings,
    networks,
    names,
    sites: siteList,
    waiting: waiting.length,
    build: __BUILD__,
  };
}

export async function walletState(wallet: Wallet): Promise<WalletState> {
  const read = (): Promise<StoredState | undefined> => storedState(wallet).catch(() => undefined);
  const [vault, early] = await Promise.all([vaultState(wallet), read()]);
  const { status } = vault;
  // A set-up or a repair may have ended between the two.
  const stored = early?.accounts.length ? early : await read();
  if (stored && (status !== 'unlocked' || stored.accounts.length > 0)) return { ...stored, ...vault };
  // Whatever the vault's mirror says, a wallet without its database can only offer recovery.
  const { pastRecipients, issuers, ...empty } = EMPTY_STATE;
  return {
    ...empty,
    ...vault,
    status: status === 'newer' ? status : 'unreadable',
    sites: [],
    waiting: 0,
    build: __BUILD__,
  };
}

async function earlierStatements(
  { activity, now }: Wallet,
  { task }: WaitingRequest,
  bodies: string[],
): Promise<OwnStatement[]> {
  if (task.kind !== 'transactions' && task.kind !== 'sponsor') return [];
  const sender = senderOf(decodeCheckedBody(fromBase64(bodies[0] ?? '', 'body')));
  const statements = await statementsForReview(activity, sender, task.changesIdentity, now());
  if (task.kind !== 'transactions' || !task.replaces) return statements;
  // What is signed again must not be judged against itself, nor against what comes after it.
  const items = await activity.signedItems(task.replaces.entryId);
  const fromFirst = new Set(items.slice(task.replaces.indexes[0]).map(({ id }) => id));
  return statements.filter(({ id }) => !fromFirst.has(id));
}

export async function queueView(wallet: Wallet, hasContentsOf?: string): Promise<QueueView> {
  const requests = await wallet.queue.waiting();
  const waiting = requests.map((request) => ({ id: request.id, ...siteOf(request), task: request.task }));
  const [first] = requests;
  if (!first) return { waiting, watched: await wallet.presenter.watched() };
  if (first.id === hasContentsOf) return { waiting };
  const [bodies, pastRecipients] = await Promise.all([
    wallet.queue.bodiesOf(first.id),
    wallet.database.state('pastRecipients'),
  ]);
  if (!bodies) return { waiting };
  const earlier = await earlierStatements(wallet, first, bodies);
  return { waiting, contents: { bodies, pastRecipients, earlier, askedAt: first.expiresAt - MAX_WAIT_MS } };
}
