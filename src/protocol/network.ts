import { FieldError } from './errors';

export const MAINNET = 'L';
export const TESTNET = 'T';

export function parseNetworkId(value: unknown, field: string): string {
  if (typeof value !== 'string' || !/^[!-~]$/.test(value)) {
    throw new FieldError(field, 'must be one visible ASCII character, such as L (mainnet) or T (testnet)');
  }
  return value;
}

export function describeNetwork(networkId: string): string {
  if (networkId === MAINNET) return 'mainnet (L)';
  if (networkId === TESTNET) return 'testnet (T)';
  return `network ${networkId}`;
}

export function defaultNetworkName(networkId: string): string {
  return `Network ${networkId}`;
}
