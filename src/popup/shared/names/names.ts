import type { WalletState } from '../../../messages/views';
import { didTypeName } from '../../../review/did';
import { accountAddress } from '../worker/wallet-state';

/** A DID type always goes by its meaning too, so that no name can make it look harmless. */
export function typeName({ names }: WalletState, type: bigint): string | undefined {
  return [names.types[String(type)], didTypeName(type)].filter(Boolean).join(', ') || undefined;
}

export function typeLabel(wallet: WalletState, type: bigint): string {
  const name = typeName(wallet, type);
  return name ? `Type ${type} · ${name}` : `Type ${type}`;
}

const addressNames = new WeakMap<WalletState, Map<string, string>>();

/** Every address that has a name: the user's own accounts on each network, and those that the user named. */
export function namedAddresses(wallet: WalletState): ReadonlyMap<string, string> {
  let named = addressNames.get(wallet);
  if (!named) {
    const own = wallet.networks.flatMap(({ id }) =>
      wallet.accounts.map(({ publicKey, name }) => [accountAddress(publicKey, id), name] as const),
    );
    named = new Map([...Object.entries(wallet.names.addresses), ...own]);
    addressNames.set(wallet, named);
  }
  return named;
}
