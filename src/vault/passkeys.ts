// Changes to a vault's passkeys. Each gives the seal under which the vault is written next.
import { fromUtf8, toUtf8 } from '../protocol/bytes';
import { ErrorCode, WalletError } from '../protocol/errors';
import { msg } from '../protocol/msg';
import { makeSlot, MAX_PASSKEYS, moveSlot, openSlot, type Passkey, type PasskeySlot } from './passkey-slot';
import { damaged, newSeal, type Seal } from './sealed';

/** `storage.local` would replace half of a surrogate pair, and the mirror's checksum would then fail. */
const wellFormed = (name: string): string => fromUtf8(toUtf8(name)) ?? '';

function othersThan(id: string, { passkeys = [] }: Seal): PasskeySlot[] {
  return passkeys.filter((slot) => slot.id !== id);
}

function checkHas(id: string, { passkeys = [] }: Seal): void {
  if (!passkeys.some((slot) => slot.id === id))
    throw new WalletError(ErrorCode.InvalidInput, msg('This passkey is no longer in the wallet.'));
}

/** `publicKey` comes from one use of the passkey and `prfOutput` from a later one, which must open the slot. */
export async function withPasskey(
  current: Seal,
  passkey: Passkey,
  publicKey: Uint8Array,
  prfOutput: Uint8Array,
): Promise<Seal> {
  const others = othersThan(passkey.id, current);
  if (others.length >= MAX_PASSKEYS) {
    throw new WalletError(
      ErrorCode.InvalidInput,
      msg('A wallet can have {limit} passkeys. Remove one first.', { limit: MAX_PASSKEYS }),
    );
  }
  const slot = await makeSlot({ ...passkey, name: wellFormed(passkey.name) }, publicKey, current.key);
  if (!slot || !(await openSlot(slot, prfOutput))) {
    throw new WalletError(
      ErrorCode.InvalidInput,
      msg('The passkey did not open the wallet when it was tried, so it was not added.'),
    );
  }
  return { ...current, passkeys: [...others, slot] };
}

export function withPasskeyName(current: Seal, id: string, name: string): Seal {
  checkHas(id, current);
  const renamed = (slot: PasskeySlot): PasskeySlot =>
    slot.id === id ? { ...slot, name: wellFormed(name) } : slot;
  return { ...current, passkeys: current.passkeys?.map(renamed) };
}

/** A new vault key, for this password and for the passkeys that there are. */
export async function withNewKey({ kind, key, passkeys = [] }: Seal, password: string): Promise<Seal> {
  const fresh = await newSeal(kind, password);
  const move = async (slot: PasskeySlot): Promise<PasskeySlot> => {
    const moved = await moveSlot(slot, key, fresh.key);
    if (!moved) throw damaged(kind, msg('it was changed outside the wallet'));
    return moved;
  };
  return { ...fresh, passkeys: await Promise.all(passkeys.map(move)) };
}

export function withoutPasskey(current: Seal, id: string, password: string): Promise<Seal> {
  checkHas(id, current);
  return withNewKey({ ...current, passkeys: othersThan(id, current) }, password);
}
