import { AccountFactoryECDSA, AccountFactoryED25519 } from '@ltonetwork/lto/accounts';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { toBase58 } from '../protocol/bytes';
import accounts from '../protocol/fixtures/accounts.json';
import { refusalOf, secretOf } from '../protocol/testing/examples';
import { accountSourceSchema, keyPairOf, MAX_NONCE, MAX_PHRASE_LENGTH } from './account-source';

const WORDS = `${'abandon '.repeat(11)}about`;

const pairOf = (source: object) => keyPairOf(v.parse(accountSourceSchema, source));
const publicKeyOf = (source: object) => toBase58(pairOf(source).publicKey);

describe('the accounts of the official library', () => {
  test.each(accounts.cases)(
    '$testnet comes from its $keyType secret',
    ({ keyType, privateKey, publicKey }) => {
      expect(publicKeyOf({ kind: 'key', keyType, secretKey: toBase58(secretOf(privateKey)) })).toBe(
        publicKey,
      );
    },
  );

  test.each(accounts.cases.filter(({ phrase }) => phrase))('$testnet comes from its phrase', (account) => {
    const { phrase, nonce = 0, derivationPath, keyType } = account;
    const source = derivationPath
      ? { kind: 'bip39', phrase, nonce, coinType: parseInt(derivationPath.split('/')[2]!) }
      : { kind: 'phrase', phrase, nonce };
    expect(pairOf(source)).toMatchObject({ keyType, secretKey: secretOf(account.privateKey) });
  });

  test.each([2, 256, MAX_NONCE])('nonce %i gives the same account, for both kinds of phrase', (nonce) => {
    expect(publicKeyOf({ kind: 'phrase', phrase: WORDS, nonce })).toBe(
      new AccountFactoryED25519('T').createFromSeed(WORDS, nonce).publicKey,
    );
    expect(publicKeyOf({ kind: 'bip39', phrase: WORDS, nonce, coinType: 742 })).toBe(
      new AccountFactoryECDSA('T', 'secp256k1').createFromSeed(WORDS, `m/44'/742'/0'/0/${nonce}`).publicKey,
    );
  });
});

test('a space, a capital or another Unicode form gives another account', () => {
  const phrases = ['café', 'café ', 'Café', 'café'.normalize('NFD')];
  expect(new Set(phrases.map((phrase) => publicKeyOf({ kind: 'phrase', phrase, nonce: 0 }))).size).toBe(4);
});

test('a phrase that is not BIP-39 is refused without being quoted', () => {
  const { message } = refusalOf(() =>
    pairOf({ kind: 'bip39', phrase: 'zebra yard', nonce: 0, coinType: 742 }),
  );
  expect(message).toMatch(/^phrase: is not a BIP-39 phrase/);
  expect(message).not.toContain('zebra');
});

test.each([
  ['is short', 'ed25519', toBase58(new Uint8Array(31).fill(1))],
  ['is long', 'ed25519', toBase58(new Uint8Array(33).fill(1))],
  ['is not base58', 'ed25519', '0xabcdef'],
  ['is zero', 'secp256k1', toBase58(new Uint8Array(32))],
  ["is beyond the curve's order", 'secp256r1', toBase58(new Uint8Array(32).fill(255))],
])('a secret that %s is refused without being quoted', (_, keyType, secretKey) => {
  const { message } = refusalOf(() => pairOf({ kind: 'key', keyType, secretKey }));
  expect(message).toMatch(/^private key: /);
  expect(message).not.toContain(secretKey);
});

describe('a stored source', () => {
  const longest = { kind: 'phrase', phrase: 'x'.repeat(MAX_PHRASE_LENGTH), nonce: MAX_NONCE };

  test('may have the longest phrase and the last nonce', () => {
    expect(v.is(accountSourceSchema, longest)).toBe(true);
  });

  test.each([
    ['an empty phrase', { phrase: '' }],
    ['a longer phrase', { phrase: `${longest.phrase}x` }],
    ['a negative nonce', { nonce: -1 }],
    ['a fractional nonce', { nonce: 0.5 }],
    ['a later nonce', { nonce: MAX_NONCE + 1 }],
    ["another kind's field", { coinType: 742 }],
    ["another chain's coin type", { kind: 'bip39', coinType: 60 }],
    ['an unknown kind', { kind: 'ledger' }],
  ])('may not have %s', (_, change) => {
    expect(v.is(accountSourceSchema, { ...longest, ...change })).toBe(false);
  });
});
