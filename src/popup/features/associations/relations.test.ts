import { expect, test } from 'vitest';
import { toUtf8 } from '../../../protocol/bytes';
import { alice, bob, NOW } from '../../../protocol/testing/examples';
import { filterRelations } from '../../features/associations/filter';
import { mapGroups } from '../../features/associations/map-groups';
import { relationsAfter, relationsOf, withEnded } from '../../shared/relations/relations';
import { columnsFor, sortedBy } from './table/columns';

const DAY = 86_400_000;

const association = (type: number, fields: object = {}): any => ({
  ...{ sender: alice.address, recipient: bob.address, associationType: BigInt(type) },
  ...{ subject: new Uint8Array(), timestamp: BigInt(type), expires: 0n, data: [], ...fields },
});
const expiring = (type: number, inMs: number) => association(type, { expires: BigInt(NOW + inMs) });
const listed = (outgoing: any[]) => relationsOf(outgoing, 'outgoing', NOW);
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
  expect(relationsOf([association(1)], 'outgoing', NOW)[0]!.other).toBe(bob.address);
  expect(relationsOf([association(1)], 'incoming', NOW)[0]!.other).toBe(alice.address);
});

test("only an association's last event can end it, and not while the node lists it", () => {
  const event = (of: object, type: number, height: number): any => ({ ...of, type, height });
  const history = [
    ...[event(association(1), 17, 6), event(association(1), 16, 5)],
    ...[event(association(2), 16, 4), event(association(2), 17, 3)],
    event(expiring(3, -1), 16, 2),
    event(association(4), 17, 1),
    event(association(5, { sender: bob.address, recipient: alice.address }), 17, 1),
  ];
  const past = relationsAfter(history, alice.address, 'outgoing', NOW);
  expect(
    withEnded(listed([association(4)]), past).map(
      ({ associationType, standing }) => `${associationType} ${standing}`,
    ),
  ).toEqual(['4 active', '3 expired', '1 revoked']);
});

test.each([
  [{}, [256, 3, 2]],
  [{ search: 'DIPLOMA honours' }, [256]],
  [{ search: '0x100 club' }, [256]],
  [{ search: 'diploma nothing' }, []],
  [{ type: '3' }, [3]],
  [{ standing: 'expiring' }, [3, 2]],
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

test('a column sorts numbers as numbers, and what is missing goes last both ways', () => {
  const relations = listed(
    [10n, undefined, 9n].map((value, index) =>
      association(index, { data: value ? [{ key: 'n', type: 'integer', value }] : [] }),
    ),
  );
  const naming: any = {
    address: () => undefined,
    type: () => ({ name: 'Member', fields: [{ key: 'n', label: 'Number', type: 'integer' }] }),
  };
  const columns = columnsFor(relations, naming, 'T', (data) => data);
  expect(columns.map(({ label }) => label)).toEqual(['Name', 'Type', 'Subject', 'Expiry', 'Number']);
  expect([false, true].map((descending) => typesOf(sortedBy(relations, columns[4]!, descending)))).toEqual([
    [2, 0, 1],
    [0, 2, 1],
  ]);
});
