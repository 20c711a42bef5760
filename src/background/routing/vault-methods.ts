import type { VaultMethod, VaultState } from '../../messages/vault';
import type { ParamsOf, ResultOf } from '../../messages/wallet';
import { fromBase64, toBase64 } from '../../protocol/bytes';
import { msg } from '../../protocol/msg';
import { publicKeyOf } from '../../vault/passkey-slot';
import { withNewKey, withoutPasskey, withPasskey, withPasskeyName } from '../../vault/passkeys';
import { lockedError } from '../keyring/keyring';
import { rejection } from '../requests/refusals';
import type { Wallet } from '../wallet';

type VaultHandlers = { [M in VaultMethod]: (params: ParamsOf<M>) => Promise<ResultOf<M>> };

export const VAULT_OPEN_WHILE_LOCKED: readonly VaultMethod[] = [
  'vault.create',
  'vault.unlock',
  'vault.unlockWithPasskey',
  'vault.lock',
  'vault.noteActivity',
  'vault.reset',
  'vault.repair',
  'vault.readCopy',
  'vault.restoreCopy',
];

/** These change nothing on screen. */
export const VAULT_QUIET: readonly VaultMethod[] = [
  'vault.noteActivity',
  'vault.checkPassword',
  'vault.readCopy',
  'vault.passkeyPublicKey',
];

const keyBytes = (text: string): Uint8Array => fromBase64(text, 'key');

async function reset(wallet: Wallet): Promise<void> {
  await wallet.queue.refuse(({ task }) => task.kind !== 'connect', rejection(msg('The wallet was erased.')));
  await wallet.keyring.reset();
  await wallet.sites.endPrivate();
  await wallet.listeningTabs.announceChange();
}

export function vaultHandlers(wallet: Wallet): VaultHandlers {
  const { keyring, accountActions, queue, copies } = wallet;
  const checkPassword = (password: string): Promise<null> => keyring.accounts(password).then(() => null);
  return {
    'vault.create': async (params) => {
      await accountActions.createWallet(params);
      // The wallet exists, so nothing after this may report a failure.
      await wallet.presenter.window
        .holdForSetup(false)
        .then(() => queue.announce())
        .catch(() => undefined);
    },
    'vault.unlock': ({ password }) => keyring.unlock(password),
    'vault.lock': () => keyring.lock(),
    'vault.noteActivity': () => keyring.noteActivity(),
    'vault.changePassword': ({ password, newPassword }) =>
      keyring.reseal((current) => withNewKey(current, newPassword), password),
    'vault.reset': () => reset(wallet),
    'vault.repair': () => keyring.repair(),
    'vault.checkPassword': ({ password }) => checkPassword(password),

    'vault.readCopy': async ({ key }) => {
      // The recovery screen needs it, but a locked wallet gives away nothing to guess passwords on.
      if ((await keyring.status()) === 'locked') throw lockedError();
      return JSON.stringify(await copies.setAside.read(key));
    },
    'vault.restoreCopy': ({ key, password }) => keyring.restoreCopy(key, password),
    'vault.deleteCopy': ({ key, password }) =>
      checkPassword(password).then(() => copies.setAside.delete(key)),

    'vault.passkeyPublicKey': ({ prfOutput }) => Promise.resolve(toBase64(publicKeyOf(keyBytes(prfOutput)))),
    'vault.addPasskey': ({ password, publicKey, prfOutput, ...named }) => {
      const passkey = { ...named, addedAt: wallet.now() };
      return keyring.reseal(
        (current) => withPasskey(current, passkey, keyBytes(publicKey), keyBytes(prfOutput)),
        password,
      );
    },
    'vault.renamePasskey': ({ id, name }) => keyring.reseal((current) => withPasskeyName(current, id, name)),
    'vault.removePasskey': ({ id, password }) =>
      keyring.reseal((current) => withoutPasskey(current, id, password), password),
    'vault.unlockWithPasskey': ({ id, prfOutput }) => keyring.unlockWithPasskey(id, keyBytes(prfOutput)),
  };
}

export async function vaultState({ keyring, copies }: Wallet): Promise<VaultState> {
  return { ...(await keyring.state()), setAside: await copies.setAside.list().catch(() => []) };
}
