import { expect, test } from 'vitest';
import { forecastOf, worthSigningAgain } from './forecast';
import { Pace } from './pace';

const MINUTE = 60_000;
const NOW = 1000 * MINUTE;
const taking = (ms: number, blockMs = 0): any => ({ msFor: () => ms, blockMs });

const itemsOf = (...all: object[]): any[] =>
  all.map((fields, index) => {
    const item = {
      id: index,
      association: index,
      timestamp: NOW,
      status: { state: 'signed' },
      isBeingSent: true,
      line: [] as object[],
      ...fields,
    };
    item.line.push(item);
    return item;
  });

test('only what would be too old at its turn is late, and of that only what a new date would save', () => {
  const items = itemsOf({}, { timestamp: NOW - 50 * MINUTE }, {}, {}, {});
  expect(forecastOf(items, taking(20.5 * MINUTE), NOW)).toEqual({
    msLeft: 102.5 * MINUTE,
    tooOld: 2,
    savable: 1,
  });
});

test('each step about one association takes a block, at the pace that the chain has shown', () => {
  const pace = new Pace({ now: () => NOW });
  for (const [height, time] of [
    [10, NOW],
    [12, NOW + 2 * MINUTE],
  ] as const)
    pace.noteTip({ height, time });
  const steps = (state: string) =>
    itemsOf({ association: 1, status: { state } }, { association: 1 }, { association: 1 });
  expect(['signed', 'waiting'].map((state) => forecastOf(steps(state), pace, NOW).msLeft)).toEqual([
    2 * MINUTE,
    3 * MINUTE,
  ]);
});

test('a grant that is signed again takes along what follows for the same identity, and nothing else', () => {
  const tooOld = { status: { state: 'too-old' } };
  const items = itemsOf(
    { ...tooOld, recipient: 'a', isDid: true },
    { recipient: 'a', isDid: true },
    { recipient: 'a' },
    { ...tooOld, recipient: 'b' },
    { recipient: 'b', isDid: true },
  );
  expect(worthSigningAgain(items, taking(1), NOW).map(({ id }) => id)).toEqual([0, 1, 3]);
});
