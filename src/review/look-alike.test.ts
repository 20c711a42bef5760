import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { lookAlikeOf } from '../../e2e/support/accounts';
import { RECIPIENT } from '../protocol/testing/examples';
import { findLookAlikes } from './look-alike';
import { codesOf, findingsOf } from './testing/knowledge';

const KNOWN = '3NACnKFVN2DeFYjspHKfa2kvDqnPkhjGCD2';

const sharing = (start: number, end: number) =>
  KNOWN.slice(0, start) + 'z'.repeat(35 - start - end) + KNOWN.slice(35 - end);

/** Spread as real addresses of one network are, without the cost of their checksums. */
function honest(count: number, seed: string) {
  const digits = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';
  const random = createHash('shake256', { outputLength: count * 66 })
    .update(seed)
    .digest();
  return Array.from({ length: count }, (_, index) => {
    const [third, ...rest] = Array.from({ length: 33 }, (_unused, place) =>
      random.readUInt16BE(index * 66 + place * 2),
    );
    const text = rest.map((value) => digits[value % 58]).join('');
    return `3N${digits[third! % 23]}${text}`;
  });
}

const crowd = honest(20_000, 'known');

test.each([
  [6, 3, true, true],
  [5, 4, true, true],
  [9, 0, true, true],
  [7, 2, true, true],
  [2, 7, true, true],
  [5, 3, true, false],
  [4, 3, true, false],
  [8, 0, true, false],
  [2, 5, true, false],
  [7, 1, false, false],
  [3, 4, false, false],
  [6, 2, false, false],
])(
  'the first %i and last %i characters resemble a close address: %s, and any known one: %s',
  (start, end, close, any) => {
    const twin = sharing(start, end);
    const found = (known: string[]) => findLookAlikes([twin], known, []).ofKnown.get(twin) === KNOWN;
    expect([found([...crowd.slice(0, 49), KNOWN]), found([...crowd.slice(0, 50), KNOWN])]).toEqual([
      close,
      any,
    ]);
  },
);

test('an address that the user knows is never a look-alike', () => {
  expect(findLookAlikes([KNOWN, sharing(6, 3)], [KNOWN, sharing(6, 3)], [])).toEqual({
    ofKnown: new Map(),
    inBatch: new Map(),
  });
});

test('what a node lists can add a finding, and cannot take one away', () => {
  const twin = sharing(6, 3);
  const ofKnown = (known: string[], onChain: string[]) =>
    findLookAlikes([twin], known, onChain).ofKnown.get(twin);
  expect([ofKnown([], [KNOWN]), ofKnown([KNOWN], [twin]), ofKnown([], [KNOWN, twin])]).toEqual([
    KNOWN,
    KNOWN,
    undefined,
  ]);
});

test('two new recipients that resemble each other are one serious pair, in a batch of any size', () => {
  const twin = lookAlikeOf(RECIPIENT);
  expect(findingsOf([{}, { recipient: twin }])).toMatchObject([
    { code: 'look-alike-in-batch', severity: 'serious', pairs: [expect.anything()] },
  ]);
  const inBatch = (other: string, size: number) =>
    findLookAlikes([KNOWN, other, ...crowd.slice(0, size - 2)], [], []).inBatch.size;
  expect([inBatch(sharing(4, 3), 500), inBatch(sharing(4, 3), 501), inBatch(sharing(6, 3), 10_000)]).toEqual([
    2, 0, 2,
  ]);
});

test("a look-alike is serious, unless the statement is someone else's", () => {
  const request = [{ recipient: lookAlikeOf(RECIPIENT) }];
  expect(findingsOf(request, { knownAddresses: [RECIPIENT] })).toEqual([
    {
      code: 'look-alike',
      severity: 'serious',
      pairs: [{ recipient: lookAlikeOf(RECIPIENT), resembles: RECIPIENT }],
    },
  ]);
  expect(codesOf(request, { knownAddresses: [RECIPIENT], isOwn: false })).toEqual([]);
});

test('honest batches of 10,000 raise no alarm after 20,000 recipients', () => {
  const batches = Number(process.env.HONEST_BATCHES ?? 8);
  const alarms = Array.from({ length: batches }, (_, seed) =>
    findLookAlikes(honest(10_000, String(seed)), crowd, []),
  ).filter(({ ofKnown, inBatch }) => ofKnown.size + inBatch.size > 0);
  expect(alarms.length).toBeLessThan(batches / 100);
}, 600_000);
