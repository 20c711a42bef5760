import { type Field, FieldError } from './errors';
import { msg, type Msg } from './msg';

export const MAINNET = 'L';
export const TESTNET = 'T';

export function parseNetworkId(value: unknown, field: Field): string {
  if (typeof value !== 'string' || !/^[!-~]$/.test(value)) {
    throw new FieldError(
      field,
      msg('must be one visible ASCII character, such as L (mainnet) or T (testnet)'),
    );
  }
  return value;
}

export function describeNetwork(id: string): Msg {
  const builtIn = { [MAINNET]: msg('mainnet (L)'), [TESTNET]: msg('testnet (T)') }[id];
  return { ...(builtIn ?? msg('network {id}', { id })), networkId: id };
}

export function defaultNetworkName(networkId: string): string {
  return `Network ${networkId}`;
}
