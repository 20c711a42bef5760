import type { ParamsOf } from '../messages/wallet';
import { parseAddress } from '../protocol/address';
import { readInt64 } from '../protocol/json-values';
import type { Names } from '../vault/names';

/** Sets a name, or removes it when none is given. */
export function withName(names: Names, { kind, key, name }: ParamsOf<'names.set'>): Names {
  const checkedKey = kind === 'addresses' ? parseAddress(key, 'Address') : String(readInt64(key, 'Type'));
  const { [checkedKey]: _replaced, ...others } = names[kind];
  return { ...names, [kind]: name === undefined ? others : { ...others, [checkedKey]: name } };
}
