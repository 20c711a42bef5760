import { expect, test } from 'vitest';
import { NOW } from '../protocol/testing/examples';
import { describeDidGrant } from './did';
import { tally } from './review';
import { chainWith, entry, reviewOf } from './testing/knowledge';

const effectsOf = (requests: object[], listed: object[]) =>
  reviewOf(requests, { chain: chainWith(listed) }).items.map(({ effect }) => effect);

test.each([
  ['new', {}, []],
  ['new', {}, [{ expires: NOW }]],
  ['replacement', {}, [{ expires: NOW + 1 }]],
  ['removal', { expires: NOW }, [{}]],
  ['expired-issue', { expires: NOW }, []],
  ['revoke', { type: 17 }, [{}]],
  ['failing-revoke', { type: 17 }, [{ expires: NOW }]],
])('the effect is %s for %o over %o', (kind, fields, listed) => {
  expect(effectsOf([fields], listed)).toMatchObject([{ kind }]);
});

test('without a node no effect is claimed, not even "new"', () => {
  expect(reviewOf([{}]).items[0]!.effect).toBeUndefined();
});

test('a replacement lists what is added, changed and dropped, and a change of type is a change', () => {
  const same = () => entry('same', 'binary', Uint8Array.of(1));
  const before = [same(), entry('changed', 'string', '1'), entry('dropped', 'boolean', false)];
  const after = [entry('added', 'boolean', true), entry('changed', 'integer', 1n), same()];
  expect(effectsOf([{ data: after }], [{ data: before, expires: NOW + 5 }])).toMatchObject([
    {
      before: { expires: BigInt(NOW + 5) },
      after: { expires: 0n },
      added: [after[0]],
      changed: [{ before: before[1], after: after[1] }],
      dropped: [before[2]],
    },
  ]);
});

test('each item of a batch is judged by what the items before it leave', () => {
  const effects = effectsOf([{ type: 17 }, { type: 17 }, {}, {}, { type: 17 }], [{}]);
  expect(effects.map((effect) => effect?.kind)).toEqual([
    'revoke',
    'failing-revoke',
    'new',
    'replacement',
    'revoke',
  ]);
});

test('one DID grant among 999 items comes first, before a warning that was met earlier', () => {
  const batch = Array.from({ length: 1000 }, (_, index) => ({
    subject: Buffer.from(`member ${index}`),
    associationType: index === 700 ? 0x101 : 1,
    fee: index < 2 ? 1 : 50_000_000,
  }));
  const { groups, items, totalFee } = reviewOf(batch);
  expect(groups.map((group) => [group.finding.severity, group.items.map(({ index }) => index)])).toEqual([
    ['serious', [700]],
    ['warning', [0, 1]],
  ]);
  expect(totalFee).toBe(998n * 50_000_000n + 2n);
  expect(tally(items.map(({ transaction }) => transaction))).toEqual([
    { type: 16, associationType: 1n, count: 999 },
    { type: 16, associationType: 0x101n, count: 1 },
  ]);
});

test.each<[bigint, any[], RegExp]>([
  [0x100n, [], /\(DID\)\.$/],
  [0x100n, [entry('authentication', 'boolean', false), entry('keyAgreement', 'integer', 0n)], /\(DID\)\.$/],
  [0x100n, [entry('authentication', 'string', 'false')], /account log in as you\.$/],
  [0x100n, [entry('assertionMethod', 'binary', new Uint8Array())], /account issue credentials as you\.$/],
  [0x101n, [entry('authentication', 'boolean', false)], /account log in as you\.$/],
  [0x107n, [], /account log in as you, issue credentials as you and read messages encrypted for you\.$/],
  [0x118n, [], /account use your permissions and pass your permissions on to others\.$/],
  [0x108n, [], /deactivate your digital identity \(DID\)\.$/],
  [0x108n, [entry('revokeDelay', 'integer', 86_400_000n)], /only after 24 hours\.$/],
])('DID type %s with %o is explained by just the powers that it gives', (type, data, wording) => {
  expect(describeDidGrant(type, data)).toMatch(wording);
});
