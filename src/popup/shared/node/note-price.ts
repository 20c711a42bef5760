import { ask } from '../worker/ask';

/** Tells the worker the price that a node just gave, for the default fee of later requests. */
export function notePrice(networkId: string, price: bigint): void {
  ask('networks.notePrice', { id: networkId, price: String(price) }).catch(() => undefined);
}
