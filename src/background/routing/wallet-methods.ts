import type { Answer } from '../../messages/page';
import { unpack } from '../../messages/unpack';
import { WALLET_ORIGIN } from '../../messages/views';
import type { ParamsOf, ResultOf, WalletMethod } from '../../messages/wallet';
import { FieldError } from '../../protocol/errors';
import { openBackup } from '../../vault/backup';
import { findAccount } from '../keyring/account-actions';
import { withName } from '../names';
import { goneError, rejection } from '../requests/refusals';
import { accountOn } from '../sites';
import type { Call } from '../storage/schema';
import type { Wallet } from '../wallet';
import { queueView, walletState } from './views';

export type WalletHandlers = { [M in WalletMethod]: (params: ParamsOf<M>) => Promise<ResultOf<M>> };

const ownCall = (callId: string): Call => ({ key: `${WALLET_ORIGIN} ${callId}` });

/** The wallet's own forms take the way of a site's request: the same reader, queue and approval. */
function submit(
  wallet: Wallet,
  { callId, account, networkId, inputs, send }: ParamsOf<'queue.submit'>,
): Promise<unknown> {
  return wallet.queue.admit(ownCall(callId), WALLET_ORIGIN, async (checkRoom) => {
    checkRoom();
    if (!(await wallet.networks.find(networkId))) throw new FieldError('network', 'is not in this wallet');
    const signer = accountOn(findAccount(await wallet.database.state('accounts'), account), networkId);
    const input = unpack(inputs);
    const method = `${send ? 'send' : 'sign'}Transaction${Array.isArray(input) ? 's' : ''}` as const;
    return wallet.callReader.signing(method, input, WALLET_ORIGIN, signer);
  });
}

async function reset(wallet: Wallet): Promise<void> {
  await wallet.queue.refuse(({ task }) => task.kind !== 'connect', rejection('The wallet was erased.'));
  await wallet.keyring.reset();
  await wallet.listeningTabs.announceChange();
}

export function walletHandlers(wallet: Wallet): WalletHandlers {
  const { database, keyring, accountActions, networks, sites, queue, approvals, activity } = wallet;
  return {
    'wallet.state': () => walletState(wallet),

    'vault.create': (params) => accountActions.createWallet(params),
    'vault.unlock': ({ password }) => keyring.unlock(password),
    'vault.lock': () => keyring.lock(),
    'vault.noteActivity': () => keyring.noteActivity(),
    'vault.changePassword': ({ password, newPassword }) => keyring.changePassword(password, newPassword),
    'vault.reset': () => reset(wallet),

    'accounts.add': (params) => accountActions.add(params),
    'accounts.addFromPhrase': ({ account }) => accountActions.addFromPhrase(account),
    'accounts.rename': ({ account, name }) => accountActions.rename(account, name),
    'accounts.remove': ({ account, password }) => accountActions.remove(account, password),
    'accounts.reveal': async ({ account, password }) =>
      findAccount(await keyring.accounts(password), account).source,
    'accounts.markBackedUp': ({ accounts }) => accountActions.markBackedUp(accounts),

    'backup.write': ({ password }) => accountActions.writeBackup(password),
    'backup.open': ({ json, password }) => openBackup(json, password),

    'settings.select': (selection) =>
      database.update('settings', (settings) => ({ ...settings, ...selection })),
    'settings.setAutoLock': async ({ minutes }) => {
      await database.update('settings', (settings) => ({ ...settings, autoLockMinutes: minutes }));
      await keyring.noteActivity();
    },
    'networks.save': (network) => networks.save(network),
    'networks.remove': async ({ id }) => {
      networks.checkRemovable(id);
      await sites.disconnectAll(({ networkId }) => networkId === id);
      await networks.remove(id);
    },
    'networks.notePrice': ({ id, price }) => networks.notePrice(id, price),
    'names.set': (params) => database.update('names', (names) => withName(names, params)),

    'sites.setAccount': async ({ origin, account }) =>
      sites.setAccount(origin, findAccount(await database.state('accounts'), account).publicKey),
    'sites.block': ({ origin }) => sites.block(origin),
    'sites.forget': ({ origin }) => sites.forget(origin),

    'queue.view': ({ hasContentsOf }) => queueView(wallet, hasContentsOf),
    'queue.focus': () => queue.announce(true),
    'queue.prepare': ({ id }) => approvals.prepare(id).then(() => null),
    'queue.approve': ({ id }) => approvals.sign(id),
    'queue.connect': (params) => approvals.connect(params),
    'queue.reject': ({ ids }) =>
      queue.refuse(({ id }) => ids.includes(id), rejection('The user rejected the request.')),
    'queue.submit': (params) => submit(wallet, params),
    'queue.answer': async ({ callId }) => {
      const answer = await queue.admit(ownCall(callId), WALLET_ORIGIN, () => Promise.reject(goneError()));
      return answer === undefined ? null : (JSON.parse(answer) as Answer);
    },
    'queue.forget': ({ callId }) => queue.forget(ownCall(callId).key),

    'activity.list': ({ limit }) => activity.list(limit),
    'activity.items': ({ id }) => activity.items(id),
    'activity.send': ({ id }) => wallet.outbox.send(id),
    'activity.relay': ({ transactions }) => wallet.outbox.relay(transactions),
    'activity.check': ({ id }) => wallet.tracker.check(id),
  };
}
