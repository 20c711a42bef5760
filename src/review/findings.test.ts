import { describe, expect, test } from 'vitest';
import { lookAlikeOf } from '../../e2e/support/accounts';
import { NOW, RECIPIENT } from '../protocol/testing/examples';
import { chainWith, entry, reviewOf, titlesOf } from './testing/knowledge';

const MINUTE = 60_000;
const MINIMUM = 50_000_000n;
const data = [entry('role', 'string', 'member')];
const twin = `${RECIPIENT.slice(0, 4)}${'x'.repeat(28)}${RECIPIENT.slice(-3)}`;

test('an ordinary issue, renewal or revoke has no finding, with or without a node', () => {
  const ordinary = [{ subject: '3yZe7d', data }, { expires: NOW + 1, data }, { type: 17 }];
  for (const chain of [undefined, chainWith([{ data }])]) {
    expect(ordinary.flatMap((fields) => titlesOf([fields], { chain, knownAddresses: [RECIPIENT] }))).toEqual(
      [],
    );
  }
});

describe('each finding starts exactly at its boundary', () => {
  test.each([
    ['Gives power over your identity', { associationType: 0xff }, { associationType: 0x100 }],
    ['Gives power over your identity', { associationType: 0x121 }, { associationType: 0x120 }],
    ['The expiry is in the past', { expires: NOW + 1 }, { expires: NOW }],
    [
      'A node would refuse this timestamp',
      { timestamp: NOW + 90 * MINUTE },
      { timestamp: NOW + 90 * MINUTE + 1 },
    ],
    [
      'A node would refuse this timestamp',
      { timestamp: NOW - 120 * MINUTE },
      { timestamp: NOW - 120 * MINUTE - 1 },
    ],
    ['The fee is too low', { fee: MINIMUM }, { fee: MINIMUM - 1n }],
    ['The fee is too low', { data, fee: 60_000_000 }, { data, fee: 59_999_999 }],
    ['The fee is far too high', { fee: 10n * MINIMUM }, { fee: 10n * MINIMUM + 1n }],
  ])('%s: not for %o', (title, within, beyond) => {
    expect([titlesOf([within]), titlesOf([beyond])]).toEqual([[], [title]]);
  });

  test.each([
    [{ payerBalance: 2n * MINIMUM }, []],
    [{ payerBalance: 2n * MINIMUM - 1n }, ['The account cannot pay']],
    [{ payerBalance: 0n, sponsorBalance: 2n * MINIMUM }, []],
  ])('a batch costs its minimum fees together: %o', (balances, titles) => {
    const batch = [{ fee: 5n * MINIMUM }, { associationType: 2 }];
    expect(titlesOf(batch, { chain: chainWith([], balances) })).toEqual(titles);
  });
});

test("the node's price and time count before the wallet's own", () => {
  const chain = chainWith([], { feePrice: 100_001n, tip: { height: 1, time: NOW - 20 * MINUTE } });
  expect(titlesOf([{ timestamp: NOW - 130 * MINUTE }], { chain })).toEqual(['The fee is too low']);
});

test('a node that names an absurd price cannot make an absurd fee look usual', () => {
  const chain = chainWith([], { feePrice: 10n ** 9n });
  expect(titlesOf([{ fee: 500n * 10n ** 9n }], { chain })).toEqual(['The fee is far too high']);
});

test('a failing revoke and dropped data are claimed only when a node says so', () => {
  expect(titlesOf([{ type: 17 }])).toEqual([]);
  expect(titlesOf([{ type: 17 }], { chain: chainWith([{ subject: '3yZe7d' }]) })).toEqual([
    'This revoke would fail',
  ]);
  expect(titlesOf([{}], { chain: chainWith([{ data }]) })).toEqual(['Drops existing data']);
});

test("a DID grant and a look-alike are serious, unless the statement is someone else's", () => {
  const grant = [{ associationType: 0x108 }];
  expect(reviewOf(grant, { knownAddresses: [twin] }).items[0]!.findings).toMatchObject([
    { severity: 'serious' },
    { severity: 'serious', resembles: twin },
  ]);
  expect(titlesOf(grant, { knownAddresses: [twin], isOwn: false })).toEqual([]);
  expect(titlesOf([{ type: 17, associationType: 0x108 }])).toEqual([]);
});

test('a recipient on the chain is an address that another may resemble', () => {
  const chain = chainWith([{ associationType: 2 }]);
  expect(titlesOf([{}], { chain })).toEqual([]);
  expect(titlesOf([{ recipient: lookAlikeOf(RECIPIENT) }], { chain })).toEqual(['Look-alike recipient']);
});

test.each([
  [{ data, fee: 70_000_000 }, ['Repeats an earlier item']],
  [{ data, expires: NOW + 1 }, ['Contradicts an earlier item']],
  [{ data: [entry('role', 'string', 'guest')] }, ['Contradicts an earlier item']],
  [{ type: 17 }, ['Contradicts an earlier item']],
  [{ data, subject: '3yZe7d' }, []],
])('a second item is compared with the first of its association: %o', (second, titles) => {
  expect(titlesOf([{ data }, second])).toEqual(titles);
});
