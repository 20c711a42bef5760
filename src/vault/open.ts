import { msg } from '../protocol/msg';
import { type VaultContents, vaultContentsSchema } from './accounts';
import { VaultError } from './errors';
import { openSlot } from './passkey-slot';
import { damaged, type Seal, type Sealed, unseal, unwrapKey } from './sealed';

export const VAULT_KIND = 'liaison-vault';

export interface Opened extends VaultContents {
  vault: Sealed;
  key: Uint8Array;
}

export const sealOf = ({ vault, key }: Opened): Seal => ({ ...vault, key });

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

/** Only the last candidate's slots count: a newer copy is believed if it is under the same key. */
export async function openWithPasskey(
  candidates: readonly Sealed[],
  id: string,
  prfOutput: Uint8Array,
): Promise<Opened> {
  const slot = candidates.at(-1)?.passkeys?.find((candidate) => candidate.id === id);
  const key = slot && (await openSlot(slot, prfOutput));
  const opened = key && (await openFirst(candidates, () => key));
  if (opened) return opened;
  throw key
    ? damaged(VAULT_KIND, msg('it was changed outside the wallet'))
    : new VaultError('wrong-passkey', msg('This passkey does not open the wallet. Use your password.'));
}
