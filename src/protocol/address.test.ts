import { expect, test } from 'vitest';
import { addressOf, networkOf, parseAddress } from './address';
import { parseNetworkId } from './network';
import { alice, bob, RECIPIENT, refusalOf } from './testing/examples';

test('an address with any one character changed is refused', () => {
  for (let index = 0; index < RECIPIENT.length; index++) {
    const mistyped = `${RECIPIENT.slice(0, index)}x${RECIPIENT.slice(index + 1)}`;
    expect(refusalOf(() => parseAddress(mistyped, 'to'))).toMatchObject({ field: 'to' });
  }
});

test.each([
  [42, 'as text'],
  [`${RECIPIENT} `, '36 characters'],
  [RECIPIENT.replace('N', '0'), 'not base58'],
  ['z'.repeat(35), 'not an LTO address'],
  [addressOf(alice.publicKey, 'L'), 'on mainnet (L), but the sender is on testnet (T)'],
])('%s is refused with its cause', (value, cause) => {
  expect(() => parseAddress(value, 'to', 'T')).toThrow(cause);
});

test('every visible ASCII character names a network with valid addresses', () => {
  for (let code = 0x21; code <= 0x7e; code++) {
    const networkId = parseNetworkId(String.fromCharCode(code), 'network');
    expect(networkOf(parseAddress(addressOf(alice.publicKey, networkId), 'to', networkId))).toBe(networkId);
  }
});

test.each(['', ' ', '\x7f', 'é', 'LT', 'T\n', 84])('%j names no network', (value) => {
  expect(() => parseNetworkId(value, 'network')).toThrow('network: must be one visible ASCII character');
});

test('a key that is overwritten in place gives its new address', () => {
  const key = Uint8Array.from(alice.publicKey);
  expect(addressOf(key, 'T')).toBe(alice.address);
  key.set(bob.publicKey);
  expect(addressOf(key, 'T')).toBe(bob.address);
});
