import { describe, expect, test } from 'vitest';
import { isDidType } from '../protocol/did-types';
import { alice, bob, NOW, read, RECIPIENT, request } from '../protocol/testing/examples';
import { forIdentity } from './dating';
import vectors from './fixtures/did.json';
import { powersAt } from './identity';
import { chainWith, codesOf, entry, findingsOf, MINUTE, signedBefore } from './testing/knowledge';

const ADDRESSES: Record<string, any> = { self: alice.address, other: RECIPIENT, unseen: bob.address };
const at = (minutes: number) => NOW + minutes * MINUTE;
const revoke = (associationType: number, more: object = {}) => ({ type: 17, associationType, ...more });

/** Steps with no time of their own follow each other by a second, and end before now. */
function requestsOf(steps: any[]): object[] {
  return steps.map(({ recipient, timestampInMinutes, expiresInMinutes, ...fields }, index) => ({
    ...fields,
    recipient: ADDRESSES[recipient],
    timestamp:
      timestampInMinutes === undefined ? NOW - 1000 * (steps.length - index) : at(timestampInMinutes),
    ...(expiresInMinutes !== undefined && { expires: at(expiresInMinutes) }),
  }));
}

test('there are 110 cases', () => expect(vectors.cases).toHaveLength(110));

test.each(vectors.cases as any[])("the indexer's case: $name", ({ steps, powers, note = '' }) => {
  const requests = requestsOf(steps);
  const events = requests
    .map((fields) => read(fields))
    .filter(({ associationType }) => isDidType(associationType));
  const chain = { unseen: new Set([bob.address]) };
  const perStep = requests.map((fields, index) =>
    findingsOf([fields], { chain, earlier: signedBefore('confirmed', ...requests.slice(0, index)) }),
  );
  const codes = perStep.flat().map(({ code }) => code);
  // No document: the indexer crashed, or the sender's first transaction is still to come.
  if (Object.keys(powers).length === 0) {
    expect(codes).toContain(note.includes('crashed') ? 'did-revoke-crashes' : 'did-grant-ahead');
    return;
  }

  for (const [who, expected] of Object.entries<string[]>(powers)) {
    const held = powersAt(events, alice.address, ADDRESSES[who], NOW);
    const warnedOf = perStep.flat().flatMap((found) => (found.code === 'did-grant' ? found.powers : []));
    if (who !== 'self') expect(warnedOf).toEqual(expect.arrayContaining(held));
    if (who === 'unseen') expect(codes.includes('did-unseen-key')).toBe(!held.includes('deactivation'));
    else expect(held.filter((power) => power !== 'deactivation')).toEqual(expected);
    if (who !== 'self')
      expect(held.includes('deactivation')).toBe(/could deactivate|deactivated the DID/.test(note));
  }
  // A last revoke that leaves a power must say so, and one that leaves none is no risk.
  if (steps.at(-1).type !== 17 || !powers.other) return;
  const last = perStep.at(-1)!;
  const leavesPower = [NOW, at(81)].some(
    (time) => powersAt(events, alice.address, RECIPIENT as any, time).length > 0,
  );
  if (leavesPower && isDidType(steps.at(-1).associationType))
    expect(last.map(({ code }) => code).join()).toMatch(/did-revoke-(too-early|ahead)|did-keeps-powers/);
  else expect(last.filter(({ severity }) => severity === 'serious')).toEqual([]);
});

const login = entry('authentication', 'boolean', true);
const delay = entry('revokeDelay', 'integer', 86_400_000);
const grant = (associationType: number, more: object = {}) => ({
  associationType,
  timestamp: at(-200),
  ...more,
});

test.each<[string, object[], object, object[]]>([
  [
    '0x120 with an entry',
    [],
    { associationType: 0x120, data: [login] },
    [{ code: 'did-grant', severity: 'serious', powers: ['authentication'] }],
  ],
  [
    '0x108 with an entry',
    [],
    { associationType: 0x108, data: [login] },
    [{ powers: ['deactivation', 'authentication', 'capabilityInvocation'] }],
  ],
  [
    'a grant dated ahead',
    [],
    { associationType: 0x101, timestamp: at(85) },
    [{ code: 'did-grant' }, { code: 'did-grant-ahead', severity: 'serious', times: [at(85)] }],
  ],
  [
    'a grant dated a moment ahead',
    [],
    { associationType: 0x101, timestamp: NOW + 5000 },
    [{ code: 'did-grant' }],
  ],
  [
    'a grant under a later revoke',
    [grant(0x101), revoke(0x101, { timestamp: at(80) })],
    { associationType: 0x101 },
    [{ code: 'did-grant' }, { code: 'did-grant-overruled', times: [at(80)] }],
  ],
  [
    'a grant at the time of a revoke',
    [grant(0x101), revoke(0x101)],
    { associationType: 0x101 },
    [{ code: 'did-grant' }],
  ],
  [
    'a grant at the time of another',
    [{ associationType: 0x101 }],
    { associationType: 0x101 },
    [{ code: 'did-grant' }, { code: 'did-grant-overruled' }],
  ],
  [
    'a grant under another type',
    [grant(0x101)],
    { associationType: 0x102 },
    [{ code: 'did-grant' }, { code: 'did-replaces', powers: ['authentication'] }],
  ],
  [
    'a grant under another subject',
    [grant(0x101)],
    { associationType: 0x101, subject: '2' },
    [{ code: 'did-grant' }, { code: 'did-replaces' }],
  ],
  [
    'a grant after one that expired',
    [grant(0x101, { expires: at(-1) })],
    { associationType: 0x102 },
    [{ code: 'did-grant' }],
  ],
  ['a renewal', [grant(0x101)], { associationType: 0x101 }, [{ code: 'did-grant' }]],
  ['0x108 beside a key', [grant(0x101)], { associationType: 0x108 }, [{ code: 'did-grant' }]],
  ['an expired key', [], { associationType: 0x101, expires: at(-1) }, [{ code: 'past-expiry' }]],
  [
    'an expired 0x108',
    [],
    { associationType: 0x108, expires: at(-1) },
    [{ powers: ['deactivation'] }, { code: 'did-outlasts-expiry' }, { code: 'past-expiry' }],
  ],
  [
    'a key with a delay',
    [],
    { associationType: 0x101, data: [delay] },
    [{ code: 'did-grant' }, { code: 'did-delay' }],
  ],
  [
    '0x108 with a delay',
    [],
    { associationType: 0x108, data: [delay] },
    [{ code: 'did-grant' }, { code: 'did-delay-crashes' }],
  ],
  [
    'a grant to oneself',
    [],
    { associationType: 0x11b, recipient: alice.address },
    [{ code: 'did-own-key', severity: 'serious', powers: ['keyAgreement'] }],
  ],
  ['every power to oneself', [], { associationType: 0x11f, recipient: alice.address }, []],
  ['0x108 to oneself', [], { associationType: 0x108, recipient: alice.address }, [{ code: 'did-no-effect' }]],
  ['a plain revoke', [grant(0x101, { data: [delay] })], revoke(0x101), []],
  [
    'a revoke of a grant to oneself',
    [grant(0x100, { recipient: alice.address })],
    revoke(0x100, { recipient: alice.address }),
    [],
  ],
  [
    'a revoke before its grant',
    [grant(0x101, { timestamp: at(2) })],
    revoke(0x101),
    [{ code: 'did-revoke-too-early', severity: 'serious', times: [at(2)] }],
  ],
  [
    'a revoke dated ahead',
    [grant(0x101)],
    revoke(0x101, { timestamp: at(80) }),
    [{ code: 'did-revoke-ahead', severity: 'serious', times: [at(80)] }],
  ],
  [
    'a backdated revoke of an unknown grant',
    [],
    revoke(0x101, { timestamp: at(-10) }),
    [{ code: 'did-revoke-backdated', severity: 'serious' }],
  ],
  ['a revoke of an unknown grant', [], revoke(0x101, { timestamp: at(-1) }), []],
  [
    'a revoke of the replaced one',
    [grant(0x101), grant(0x102, { timestamp: at(-100) })],
    revoke(0x101),
    [{ code: 'did-revokes-others' }],
  ],
  [
    'a revoke beside 0x108',
    [grant(0x101), grant(0x108)],
    revoke(0x101),
    [{ code: 'did-keeps-powers', powers: ['deactivation', 'capabilityInvocation'] }],
  ],
])('%s', (_case, before, asked, expected) => {
  expect(findingsOf([asked], { earlier: signedBefore('confirmed', ...before) })).toMatchObject(expected);
});

test("someone else's grant is only a note", () => {
  expect(findingsOf([{ associationType: 0x11f }], { isOwn: false })).toEqual([
    { code: 'did-of-another', severity: 'note' },
  ]);
});

test('within a batch, a grant counts for the items after it', () => {
  expect(codesOf([grant(0x101, { timestamp: NOW }), revoke(0x101)])).toContain('did-revoke-too-early');
});

describe("a grant that only the node's list has", () => {
  const listedAt = (minutes: number) => chainWith([grant(0x101, { timestamp: at(minutes) })]);

  test('is replaced by one under another type', () => {
    expect(codesOf([{ associationType: 0x102 }], { chain: listedAt(-200) })).toEqual([
      'did-grant',
      'did-replaces',
    ]);
  });

  test.each([
    [-91, 0, []],
    [-90, 0, ['did-order-unknown']],
    [-5, -10, ['did-revoke-backdated']],
    [-200, -10, []],
  ])('in a block of minute %i, and a revoke of minute %i: %o', (block, date, codes) => {
    expect(codesOf([revoke(0x101, { timestamp: at(date) })], { chain: listedAt(block) })).toEqual(codes);
  });

  test("has its real date once the node's history or the wallet has it", () => {
    const real = grant(0x101, { timestamp: at(80) });
    const history = [{ ...read(real), sender: alice.address, id: 'id', height: 1 }];
    for (const knowledge of [
      { chain: { ...listedAt(-5), history } },
      { chain: listedAt(-5), earlier: signedBefore('signed', real) },
    ])
      expect(codesOf([revoke(0x101)], knowledge)).toEqual(['did-revoke-too-early']);
    expect(
      codesOf([revoke(0x101)], {
        chain: { ...listedAt(-200), history: [{ ...history[0], sender: bob.address }] },
      }),
    ).toEqual([]);
  });
});

test.each([
  ['signed', false],
  ['confirmed', false],
  ['pending', true],
])('a %s grant of the wallet that the node does not list counts: %s', (standing, counts) => {
  expect(
    codesOf([{ associationType: 0x102 }], {
      chain: chainWith(),
      earlier: signedBefore(standing, grant(0x101)),
    }).includes('did-replaces'),
  ).toBe(counts);
});

test('a grant that a too early revoke took off the list still counts, and an unsent revoke does not', () => {
  const early = signedBefore('confirmed', grant(0x101), revoke(0x101, { timestamp: at(-201) }));
  const unsent = [
    ...signedBefore('confirmed', grant(0x101)),
    ...signedBefore('signed', revoke(0x101, { timestamp: at(-5) })),
  ];
  for (const knowledge of [
    { chain: chainWith(), earlier: early },
    { chain: chainWith([grant(0x101)]), earlier: unsent },
  ])
    expect(codesOf([{ associationType: 0x102 }], knowledge)).toContain('did-replaces');
});

test('a revoke is too early for a grant that is dated ahead and only signed, since its site can still send it', () => {
  const earlier = signedBefore('signed', grant(0x103, { timestamp: at(80) }));
  expect(codesOf([revoke(0x103)], { earlier, chain: chainWith() })).toContain('did-revoke-too-early');
});

test('with no history, a grant that is listed from a later block than the wallet’s own has an unknown date', () => {
  const codes = (closedBy: number) =>
    codesOf([revoke(0x101)], {
      earlier: signedBefore('confirmed', grant(0x101, { timestamp: at(-10) })).map((one) => ({
        ...one,
        closedBy,
      })),
      chain: chainWith([grant(0x101, { timestamp: at(-5) })]),
    });
  expect([codes(at(-5)), codes(at(-4))]).toEqual([['did-order-unknown'], []]);
});

describe("the wallet's own requests", () => {
  const dated = (before: object[], ...requests: object[]): any[] =>
    forIdentity(
      requests.map((fields): any => request(fields)),
      before.map((fields) => read(fields)),
      NOW,
    );

  test('are dated after all that is known for the recipient, and after each other', () => {
    const requests = dated(
      [grant(0x101, { timestamp: at(80) })],
      revoke(0x101),
      { associationType: 0x102 },
      { associationType: 0x108 },
      {},
    );
    expect(requests.map(({ timestamp }) => timestamp && Number(timestamp))).toEqual([
      at(80) + 1,
      at(80) + 2,
      NOW,
      undefined,
    ]);
    expect(dated([{ associationType: 0x101 }], revoke(0x101))[0].timestamp).toBe(BigInt(NOW + 1));
  });

  test('take the delay off a 0x108 before they revoke it', () => {
    const before = [grant(0x108, { data: [delay] })];
    const requests = dated(before, revoke(0x108));
    expect(requests.map(({ type }) => type)).toEqual([16, 17]);
    expect(codesOf(requests, { earlier: signedBefore('confirmed', ...before) })).not.toContain(
      'did-revoke-crashes',
    );
    expect([
      dated([grant(0x108)], revoke(0x108)).length,
      dated([grant(0x101, { data: [delay] })], revoke(0x101)).length,
      dated(before, { associationType: 0x108 }).length,
    ]).toEqual([1, 1, 1]);
  });
});
