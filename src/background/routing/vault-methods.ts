import type { VaultMethod, VaultState } from '../../messages/vault';
import type { ParamsOf, ResultOf } from '../../messages/wallet';
import { msg } from '../../protocol/msg';
import { rejection } from '../requests/refusals';
import type { Wallet } from '../wallet';

type VaultHandlers = { [M in VaultMethod]: (params: ParamsOf<M>) => Promise<ResultOf<M>> };

export const VAULT_OPEN_WHILE_LOCKED: readonly VaultMethod[] = [
  'vault.create',
  'vault.unlock',
  'vault.lock',
  'vault.noteActivity',
  'vault.reset',
  'vault.repair',
  'vault.readCopy',
  'vault.restoreCopy',
];

/** These change nothing on screen. */
export const VAULT_QUIET: readonly VaultMethod[] = ['vault.noteActivity'];

async function reset(wallet: Wallet): Promise<void> {
  await wallet.queue.refuse(({ task }) => task.kind !== 'connect', rejection(msg('The wallet was erased.')));
  await wallet.keyring.reset();
  await wallet.sites.endPrivate();
  await wallet.listeningTabs.announceChange();
}

export function vaultHandlers(wallet: Wallet): VaultHandlers {
  const { keyring, accountActions, queue } = wallet;
  return {
    'vault.create': async (params) => {
      await accountActions.createWallet(params);
      // The wallet exists, so nothing after this may report a failure.
      await wallet.presenter.window
        .holdForSetup(false)
        .then(() => queue.announce())
        .catch(() => undefined);
    },
    'vault.repair': () => keyring.repair(),
    'vault.readCopy': ({ key }) => wallet.copies.readSetAside(key),
    'vault.restoreCopy': ({ key, password }) => keyring.restoreCopy(key, password),
    'vault.unlock': ({ password }) => keyring.unlock(password),
    'vault.lock': () => keyring.lock(),
    'vault.noteActivity': () => keyring.noteActivity(),
    'vault.changePassword': ({ password, newPassword }) => keyring.changePassword(password, newPassword),
    'vault.reset': () => reset(wallet),
  };
}

export async function vaultState({ keyring, copies }: Wallet): Promise<VaultState> {
  const status = await keyring.status();
  return { status, setAside: await copies.listSetAside().catch(() => []) };
}
