import * as v from 'valibot';
import { expect, test } from 'vitest';
import { RECIPIENT } from '../protocol/testing/examples';
import { secretKeyOf } from './account-source';
import { markBackedUp, mergeAccounts, nextFromPhrase, publicAccounts } from './accounts';
import { mergeNames, namesSchema } from './names';
import { accounts, fromKey, fromPhrase, PHRASE } from './testing/examples';

const itsKey = fromKey(secretKeyOf(fromPhrase().source).secretKey);

test('a duplicate adds nothing, and a bare key takes away neither the name, the phrase nor the reminder', () => {
  expect(mergeAccounts(accounts, [{ ...fromPhrase(), name: 'Again' }, itsKey])).toEqual(accounts);
  expect(mergeAccounts([], [fromPhrase(), fromPhrase()])).toHaveLength(1);
});

test('an account that was imported as a key gains its phrase', () => {
  const existing = mergeAccounts([], [{ ...itsKey, name: 'Mine' }]);
  expect(mergeAccounts(existing, [fromPhrase()])).toMatchObject([
    { name: 'Mine', source: { phrase: PHRASE } },
  ]);
});

test('a default name is never one that is in use', () => {
  const merged = mergeAccounts([], [{ ...fromPhrase(), name: 'Account 2' }, fromPhrase(PHRASE, 1)]);
  expect(merged.map(({ name }) => name)).toEqual(['Account 2', 'Account 3']);
});

test("confirming or importing a phrase ends the reminder for that phrase's accounts only", () => {
  const existing = mergeAccounts([], [fromPhrase(), fromPhrase(PHRASE, 1), fromPhrase('other')]);
  const confirmed = markBackedUp(existing, [existing[1]!.publicKey]);
  expect(confirmed.map(({ backedUp }) => backedUp)).toEqual([true, true, false]);
  expect(mergeAccounts(existing, [fromPhrase(PHRASE, 0, true)])).toEqual(confirmed);
});

test("a phrase's next account fills the first gap, and a key has none", () => {
  const existing = mergeAccounts(accounts, [fromPhrase(PHRASE, 2)]);
  expect(nextFromPhrase(existing, existing[2]!)).toEqual(fromPhrase(PHRASE, 1));
  expect(nextFromPhrase(existing, existing[1]!)).toBeUndefined();
});

test('the public list groups accounts by phrase, and holds no secret', () => {
  const listed = publicAccounts(mergeAccounts(accounts, [fromPhrase('other'), fromPhrase(PHRASE, 5)]));
  expect(listed.map(({ phrase }) => phrase)).toEqual([
    { group: 1, nonce: 0 },
    undefined,
    { group: 2, nonce: 0 },
    { group: 1, nonce: 5 },
  ]);
  expect(new Set(listed.flatMap(Object.keys))).toEqual(
    new Set(['name', 'keyType', 'publicKey', 'backedUp', 'phrase']),
  );
});

const types = (names: object) =>
  Object.entries(names).map(([associationType, name]) => ({ associationType, name }));

test("a backup's names are added, and never replace the wallet's own", () => {
  const existing = { addresses: { [RECIPIENT]: 'Club' }, types: types({ 1: 'Member' }) };
  const additions = { addresses: { [RECIPIENT]: 'Old club' }, types: types({ 1: 'Guest', 2: 'Graduate' }) };
  expect(mergeNames(existing, additions)).toEqual({
    ...existing,
    types: types({ 1: 'Member', 2: 'Graduate' }),
  });
});

test('an address’s name has 1 to 40 characters, and a description belongs to a decimal type', () => {
  const isValid = (name: string, type = '-1') =>
    v.is(namesSchema, { addresses: { [RECIPIENT]: name }, types: types({ [type]: 'Member' }) });
  expect([isValid('n'.repeat(40)), isValid('n'.repeat(41)), isValid('  '), isValid('n', '0x1')]).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
