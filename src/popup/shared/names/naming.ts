import type { WalletState } from '../../../messages/views';
import { findDescription } from '../../../protocol/description';
import type { Naming } from '../../../ui/transaction/naming';
import { accountAddress, networkById } from '../worker/wallet-state';

const addressNames = new WeakMap<WalletState, Map<string, string>>();

/** Every address that has a name: the user's own accounts on each network, then those that the user named. */
export function namedAddresses(wallet: WalletState): ReadonlyMap<string, string> {
  let named = addressNames.get(wallet);
  if (!named) {
    const own = wallet.networks.flatMap(({ id }) =>
      wallet.accounts.map(({ publicKey, name }) => [accountAddress(publicKey, id), name] as const),
    );
    named = new Map([...own, ...Object.entries(wallet.names.addresses), ...own]);
    addressNames.set(wallet, named);
  }
  return named;
}

export function namingOf(wallet: WalletState): Naming {
  return {
    address: (address) => namedAddresses(wallet).get(address),
    type: (networkId, type) => findDescription(wallet.names.types, networkId, type),
    network: (networkId) => networkById(wallet, networkId).name,
  };
}
