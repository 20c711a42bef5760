import bs58 from 'bs58';
import { expect, test } from 'vitest';
import { toHex } from '../../protocol/bytes';
import accounts from '../../protocol/fixtures/accounts.json';
import type { KeyType } from '../../protocol/key-types';
import { keyPairOf } from '../account-source';
import { exportPrivateKey, readPrivateKey } from './private-key';

test.each(accounts.cases)('the key of $testnet reads in every spelling and exports as it came', (account) => {
  const bytes = bs58.decode(account.privateKey);
  const hex = toHex(bytes);
  const spellings = [` ${account.privateKey}\r\n`, bs58.encode(bytes.slice(0, 32)), hex];
  for (const text of [...spellings, `0X${hex.toUpperCase()}`, hex.replace(/.{8}/g, '$& ')]) {
    const source = readPrivateKey(text, account.keyType as KeyType);
    expect(bs58.encode(keyPairOf(source).publicKey)).toBe(account.publicKey);
    expect(exportPrivateKey(source)).toBe(account.privateKey);
  }
});

test("an account from a phrase exports the key that LTO's library gives", () => {
  const { phrase, privateKey } = accounts.cases[1]!;
  expect(exportPrivateKey({ kind: 'phrase', phrase: phrase!, nonce: 1 })).toBe(privateKey);
});

test.each([
  [' ', 'ed25519', 'is missing'],
  ['ab'.repeat(31), 'ed25519', 'is 31 bytes, but ed25519 keys have 32 or 64'],
  ['a'.repeat(63), 'ed25519', 'has an odd number of hex digits'],
  [`0x${'g'.repeat(64)}`, 'ed25519', 'is not hex, which has only 0-9 and a-f'],
  ['ab'.repeat(64), 'ed25519', 'has a public half that does not match its secret half, so it is mistyped'],
  ['ab'.repeat(64), 'secp256k1', 'is 64 bytes, but secp256k1 keys have 32'],
  ['ff'.repeat(32), 'secp256r1', 'is not a valid secp256r1 key'],
] as const)('a bad key is refused with the cause and nothing of the key: %#', (text, keyType, reason) => {
  expect(() => readPrivateKey(text, keyType)).toThrow(new RegExp(`^private key: ${reason}$`));
});
