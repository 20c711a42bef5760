import type { ParamsOf } from '../messages/wallet';
import { parseAddress } from '../protocol/address';
import { type Description, type DescriptionSlot, isSameSlot } from '../protocol/description';
import { msg } from '../protocol/msg';
import type { Names } from '../vault/names';

/** Sets an address's name, or removes it when none is given. */
export function withName(names: Names, { address, name }: ParamsOf<'names.set'>): Names {
  const { [parseAddress(address, msg('Address'))]: _replaced, ...others } = names.addresses;
  return { ...names, addresses: name === undefined ? others : { ...others, [address]: name } };
}

export function withoutDescription(names: Names, slot: DescriptionSlot): Names {
  return { ...names, types: names.types.filter((saved) => !isSameSlot(saved, slot)) };
}

export function withDescriptions(
  names: Names,
  descriptions: readonly Description[],
  networkId: string,
  site?: string,
): Names {
  const added = descriptions.map((description) => ({ ...description, networkId, ...(site && { site }) }));
  return {
    ...names,
    types: [...names.types.filter((saved) => !added.some((other) => isSameSlot(saved, other))), ...added],
  };
}
