import { type Address, addressOf, networkOf } from '../../protocol/address';
import { type AccountSource, keyPairOf } from '../account-source';

export interface ImportedAccount {
  name?: string;
  source: AccountSource;
  /** Of the address that the file states. */
  networkId: string;
}

export function givesAddress(source: AccountSource, address: Address): boolean {
  return addressOf(keyPairOf(source).publicKey, networkOf(address)) === address;
}

export function importedAccount(name: string, source: AccountSource, address: Address): ImportedAccount {
  // lto-cli calls an account by its address when the user gave it no name.
  const isNamed = name !== '' && name.toLowerCase() !== address.toLowerCase();
  return { ...(isNamed && { name }), source, networkId: networkOf(address) };
}
