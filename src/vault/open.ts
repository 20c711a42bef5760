import { msg } from '../protocol/msg';
import { type VaultContents, vaultContentsSchema } from './accounts';
import { VaultError } from './errors';
import { damaged, type Sealed, unseal, unwrapKey } from './sealed';

export const VAULT_KIND = 'liaison-vault';

export interface Opened extends VaultContents {
  vault: Sealed;
  key: Uint8Array;
}

/** The first of these copies that opens. */
export async function openFirst(
  candidates: readonly Sealed[],
  keyFor: (vault: Sealed) => Promise<Uint8Array | undefined> | Uint8Array,
): Promise<Opened | undefined> {
  for (const vault of candidates) {
    const key = await keyFor(vault);
    const contents = key && (await unseal(vault, key, vaultContentsSchema));
    if (contents) return { ...contents, vault, key };
  }
  return undefined;
}

export async function openWithPassword(candidates: readonly Sealed[], password: string): Promise<Opened> {
  if (candidates.length === 0) throw new VaultError('damaged', msg('There is no vault that can be opened.'));
  const unwrapped: Sealed[] = [];
  const opened = await openFirst(candidates, async (vault) => {
    const key = await unwrapKey(vault, password);
    if (key) unwrapped.push(vault);
    return key;
  });
  if (opened) return opened;
  throw unwrapped.length > 0
    ? damaged(VAULT_KIND, msg('it was changed outside the wallet'))
    : new VaultError('wrong-password', msg('Wrong password.'));
}
