import type { Network } from '../../messages/views';
import { ask } from '../worker/ask';

/** Tells the worker the price that a node just gave, for the default fee of later requests. */
export function notePrice({ id, feePrice }: Pick<Network, 'id' | 'feePrice'>, price: bigint): void {
  if (feePrice !== String(price))
    ask('networks.notePrice', { id, price: String(price) }).catch(() => undefined);
}
