import { expect, test } from 'vitest';
import { alice, read } from '../../../protocol/testing/examples';
import { endedInHistory } from './withdrawn-ids';

const role = (value: string) => ({ data: [{ key: 'role', type: 'string', value }] });

/** Oldest first, each in a block of its own unless it names one. Gives the places of those that have ended. */
function ended(...steps: any[]) {
  const events = steps.map(({ height, ...fields }, index): any => ({
    expires: 0n,
    data: [],
    ...read(fields),
    id: index,
    sender: alice.address,
    height: height ?? index,
  }));
  return endedInHistory({ events: events.reverse(), complete: true }, alice.address).sort();
}

test('a history ends what was revoked, changed or shortened, and not what was renewed or came after', () => {
  expect(ended({}, { type: 17 }, {})).toEqual([0]);
  expect(ended(role('treasurer'), role('member'))).toEqual([0]);
  expect(ended({}, { expires: 2e12 }, { expires: 3e12 }, { associationType: 2 })).toEqual([0]);
});

test('of two issues in one block neither is withdrawn, since either may have won', () => {
  expect(ended({ ...role('a'), height: 5 }, { ...role('b'), height: 5 })).toEqual([]);
});
