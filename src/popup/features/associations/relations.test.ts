import { expect, test } from 'vitest';
import { toUtf8 } from '../../../protocol/bytes';
import { alice, bob, NOW } from '../../../protocol/testing/examples';
import { mapGroups } from './map-groups';
import { endedRelations, filterRelations, listedRelations } from './relations';

const DAY = 86_400_000;

const association = (type: number, fields: object = {}): any => ({
  ...{ sender: alice.address, recipient: bob.address, associationType: BigInt(type) },
  ...{ subject: new Uint8Array(), timestamp: BigInt(type), expires: 0n, data: [], ...fields },
});
const expiring = (type: number, inMs: number) => association(type, { expires: BigInt(NOW + inMs) });
const listed = (outgoing: any[]) => listedRelations({ outgoing, incoming: [] }, 'outgoing', NOW);
const typesOf = (relations: any[]) => relations.map(({ associationType }) => Number(associationType));

test('the list is newest first, and "expiring" covers the next 30 days', () => {
  const relations = listed([
    expiring(1, 0),
    expiring(3, 30 * DAY + 1),
    association(4),
    expiring(2, 30 * DAY),
  ]);
  expect(relations.map(({ standing }) => standing)).toEqual(['active', 'active', 'expiring', 'expired']);
});

test('the other party is the recipient of what goes out, and the sender of what comes in', () => {
  const both = { outgoing: [association(1)], incoming: [association(1)] };
  expect(listedRelations(both, 'outgoing', NOW)[0]!.other).toBe(bob.address);
  expect(listedRelations(both, 'incoming', NOW)[0]!.other).toBe(alice.address);
});

test("only an association's last event can end it, and within a block a revoke wins", () => {
  const event = (of: object, type: number, height: number): any => ({ ...of, type, height });
  const history = [
    ...[event(association(1), 16, 5), event(association(1), 17, 5)],
    ...[event(association(2), 16, 4), event(association(2), 17, 3)],
    event(expiring(3, -1), 16, 2),
    event(association(4), 17, 1),
    event(association(5, { sender: bob.address, recipient: alice.address }), 17, 1),
  ];
  expect(endedRelations(history, listed([association(4)]), alice.address, 'outgoing', NOW)).toMatchObject([
    { associationType: 1n, standing: 'revoked' },
    { associationType: 3n, standing: 'expired' },
  ]);
});

test.each([
  [{}, [256, 3, 2]],
  [{ search: 'DIPLOMA honours' }, [256]],
  [{ search: '0x100 club' }, [256]],
  [{ search: 'diploma nothing' }, []],
  [{ type: '3' }, [3]],
  [{ standing: 'expiring' }, [2, 3]],
  [{ standing: 'ended' }, [1]],
])('the filter %o finds the types %o', (filter: any, types) => {
  const data = [{ key: 'grade', type: 'string', value: 'Honours' }];
  const diploma = association(256, { subject: toUtf8('Diploma'), data });
  const relations = listed([expiring(1, -1), expiring(2, DAY), expiring(3, 2 * DAY), diploma]);
  const found = filterRelations(
    relations,
    { search: '', type: '', standing: 'active', ...filter },
    () => 'Club',
  );
  expect(typesOf(found)).toEqual(types);
});

test('the picture has at most six groups, largest first, and leaves out only what has ended', () => {
  const ofTypes = (count: number) => Array.from({ length: count }, (_, type) => association(type));
  expect(mapGroups(listed(ofTypes(6))).map(({ typeCount }) => typeCount)).toEqual([1, 1, 1, 1, 1, 1]);
  const groups = mapGroups(listed([...ofTypes(100), expiring(7, DAY), expiring(8, -1)]));
  expect(groups.map(({ relations }) => relations.length)).toEqual([2, 1, 1, 1, 1, 95]);
  expect([groups[0]!.type, groups[5]!.type, groups[5]!.typeCount]).toEqual([7n, undefined, 95]);
});
