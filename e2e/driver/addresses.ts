import { type Address, addressOf } from '../../src/protocol/address';
import { toUtf8 } from '../../src/protocol/bytes';
import { secureHash } from '../../src/protocol/hash';

/** A valid address that is nobody's. The same label always gives the same one. */
export function someAddress(label: string | number, networkId = 'T'): Address {
  return addressOf(secureHash(toUtf8(String(label))), networkId);
}
