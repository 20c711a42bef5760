import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { lookAlikeOf } from '../../e2e/support/accounts';
import { addressOf } from '../protocol/address';
import { RECIPIENT } from '../protocol/testing/examples';
import { lookAlikeFinder } from './look-alike';
import { chainWith, titlesOf } from './testing/knowledge';

const sharing = (start: number, end: number) =>
  RECIPIENT.slice(0, start) + 'x'.repeat(35 - start - end) + RECIPIENT.slice(35 - end);

test.each([
  [4, 3, true],
  [3, 4, false],
  [7, 2, false],
  [8, 0, true],
  [1, 5, true],
])('sharing the first %i and last %i characters is a resemblance: %s', (start, end, resembles) => {
  expect(lookAlikeFinder([RECIPIENT])(sharing(start, end))).toBe(resembles ? RECIPIENT : undefined);
});

test('an address that the user knows is never a look-alike', () => {
  expect(lookAlikeFinder([RECIPIENT, sharing(8, 5)])(RECIPIENT)).toBeUndefined();
});

test('2,000 honest addresses raise no alarm against 2,000 known ones', () => {
  const addresses = Array.from({ length: 4000 }, (_, index) =>
    addressOf(createHash('sha256').update(`${index}`).digest(), 'L'),
  );
  expect(addresses.slice(2000).filter(lookAlikeFinder(addresses.slice(0, 2000)))).toEqual([]);
});

test('a node that lists a look-alike as known cannot take its warning away', () => {
  const planted = { recipient: lookAlikeOf(RECIPIENT) };
  const knowledge = { knownAddresses: [RECIPIENT], chain: chainWith([planted]) };
  expect(titlesOf([planted], knowledge)).toEqual(['Look-alike recipient']);
});
