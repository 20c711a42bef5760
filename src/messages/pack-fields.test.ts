import { Binary } from '@ltonetwork/lto';
import { Association } from '@ltonetwork/lto/transactions';
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { readRequest, readRequests } from '../protocol/requests';
import { readSignInOptions } from '../protocol/sign-in';
import { alice, NOW, RECIPIENT } from '../protocol/testing/examples';
import { pack } from './pack';
import { PACKED } from './page';
import { unpack } from './unpack';

const EXPIRES = NOW + 1000;
const ISSUE = { type: 16, recipient: RECIPIENT, associationType: 1 };

/** The way of a dApp's object, from the page to what the wallet would sign. */
const signed = (input: unknown) => readRequest(unpack(pack(input)), alice);

const refusal = (field: string) =>
  expect.objectContaining({ code: -32602, message: expect.stringContaining(field) });

class BigNumber {
  words = [256];
  toJSON() {
    return '0100';
  }
}

class InvalidDay {
  $d = new Date(NaN);
  toJSON() {
    return null;
  }
}

type Hold = (object: object, name: string, value: unknown) => object;

function inherit(object: object, name: string, descriptor: PropertyDescriptor) {
  return Object.setPrototypeOf(object, Object.create(Object.getPrototypeOf(object), { [name]: descriptor }));
}

/** The ways in which an object can hold a field. */
const HOLDS: Record<string, Hold> = {
  'its own': (object, name, value) => Object.defineProperty(object, name, { value, enumerable: true }),
  'a getter': (object, name, value) =>
    Object.defineProperty(object, name, { get: () => value, enumerable: true }),
  'not enumerable': (object, name, value) => Object.defineProperty(object, name, { value }),
  'a hidden getter': (object, name, value) => Object.defineProperty(object, name, { get: () => value }),
  inherited: (object, name, value) => inherit(object, name, { value, enumerable: true }),
  'a getter of its class': (object, name, value) => inherit(object, name, { get: () => value }),
};

const unlisted: Hold = (object, name, value) =>
  new Proxy(object, { get: (target, key) => (key === name ? value : Reflect.get(target, key)) });

describe.each(Object.entries(HOLDS))('a field that is %s', (_way, hold) => {
  test('is read in a transaction, in an entry and in options', () => {
    const entry = hold({ key: 'rank', type: 'integer' }, 'value', 7);
    expect(signed(hold({ ...ISSUE, data: [entry] }, 'expires', EXPIRES))).toMatchObject({
      expires: BigInt(EXPIRES),
      data: [{ key: 'rank', value: 7n }],
    });
    const options = hold({ nonce: 'n' }, 'expirationTime', '2030-01-01T00:00:00Z');
    expect(readSignInOptions(unpack(pack(options))).expirationTime).toBe('2030-01-01T00:00:00Z');
  });

  test('is refused when it is misspelt', () => {
    expect(() => signed(hold({ ...ISSUE }, 'expiry', EXPIRES))).toThrow(refusal('expiry'));
  });
});

test('a field that a Proxy holds and does not list is read', () => {
  expect(signed(unlisted(ISSUE, 'expires', EXPIRES))).toMatchObject({ expires: BigInt(EXPIRES) });
  expect(unpack(pack(unlisted({}, 'networkId', 'T')))).toEqual({ networkId: 'T' });
});

test('a getter is read once, with its own object, and one that throws is named', () => {
  class Membership {
    #reads = 0;
    get expires() {
      return EXPIRES + this.#reads++;
    }
    renew() {
      return this;
    }
  }
  expect(signed(Object.assign(new Membership(), ISSUE))).toMatchObject({ expires: BigInt(EXPIRES) });
  const throwing = inherit({ ...ISSUE }, 'expires', { get: () => JSON.parse('{') });
  expect(() => signed(throwing)).toThrow(refusal('input.expires: '));
});

test.each([
  ['associationType', 'a number object whose toJSON() is hex', new BigNumber()],
  ['expires', 'an invalid day whose toJSON() is null', new InvalidDay()],
  ['expires', 'a boxed number', new Number(EXPIRES)],
  ['expires', 'a method', () => EXPIRES],
  ['expires', 'a forged mark of the wallet’s own', { [PACKED]: ['Number', '0'] }],
  ['expires', 'a Proxy around a Date', new Proxy(new Date(EXPIRES), {})],
  ['subject', 'signed bytes', Int8Array.of(-1)],
  ['subject', 'wider integers', Uint16Array.of(256)],
  ['subject', 'an ArrayBuffer', new ArrayBuffer(1)],
  ['data', 'a Map', new Map([['role', 'member']])],
  ['data', 'an object whose toJSON() is a list', Object.create({ toJSON: () => [] })],
])('%s is refused when it is %s', (field, _case, value) => {
  expect(() => signed({ ...ISSUE, [field]: value })).toThrow(refusal(field));
  expect(() => signed({ toJSON: () => ({ ...ISSUE, [field]: value }) })).toThrow(refusal(field));
  expect(() => signed(Object.create({ ...ISSUE, [field]: value }))).toThrow(refusal(field));
});

test('a Buffer gives its own bytes, and not its toJSON() or its pool', () => {
  expect(signed({ ...ISSUE, subject: Buffer.from('abc').subarray(1) }).subject).toEqual(
    Uint8Array.of(98, 99),
  );
});

test('the official library’s transactions and entries are read, also in a batch', async () => {
  const association = new Association(5, RECIPIENT, new Binary('a'), EXPIRES, { photo: new Binary('b') });
  const expected = {
    associationType: 5n,
    data: [{ key: 'photo', type: 'binary', value: Uint8Array.of(98) }],
  };
  const inputs = [association, { ...ISSUE, associationType: 5, data: association.data }];
  expect(await readRequests(unpack(pack(inputs)) as unknown[], alice)).toMatchObject([
    { ...expected, expires: BigInt(EXPIRES), subject: Uint8Array.of(97) },
    expected,
  ]);
});

test('a framework’s hidden bookkeeping, and another frame’s Object.prototype, are no fields', () => {
  const observed = { ...ISSUE };
  Object.defineProperty(observed, '__ob__', { value: { value: observed } });
  const foreign = runInNewContext(`Object.prototype.colour = 'red'; (${JSON.stringify(ISSUE)})`);
  for (const input of [observed, foreign]) expect(signed(input)).toEqual(signed(ISSUE));
});

test('an object inherits from one with no prototype', () => {
  const defaults = Object.assign(Object.create(null), { expires: EXPIRES });
  expect(signed(Object.assign(Object.create(defaults), ISSUE))).toMatchObject({ expires: BigInt(EXPIRES) });
});

test('what a page adds to the built-in prototypes changes nothing', () => {
  const input = { ...ISSUE, timestamp: new Date(NOW), data: [{ key: 'a', type: 'integer', value: 1n }] };
  const clean = pack(input);
  const additions: [object, string, unknown][] = [
    [Object.prototype, 'expires', EXPIRES],
    [Object.prototype, 'colour', 'red'],
    ...[Object, Array, String, BigInt].map(({ prototype }): any => [prototype, 'toJSON', () => 'other']),
  ];
  let polluted;
  try {
    for (const [holder, name, value] of additions) Reflect.set(holder, name, value);
    polluted = pack(input);
  } finally {
    for (const [holder, name] of additions) Reflect.deleteProperty(holder, name);
  }
  expect(polluted).toBe(clean);
});

test('whatever object a dApp passes, the wallet signs the values that its fields hold, or refuses with the field’s name', () => {
  interface Given {
    value: unknown;
    /** What it stands for. Absent for what must be refused. */
    means?: unknown;
  }
  const disguised = (plain: fc.Arbitrary<unknown>): fc.Arbitrary<Given> =>
    fc
      .tuple(
        plain,
        fc.constantFrom<(value: any) => unknown>(
          (value) => ({ toJSON: () => value }),
          (value) => Object.create({ toJSON: () => value, valueOf: () => value }),
          (value) => new Map([['value', value]]),
          (value) => Promise.resolve(value),
          (value) => () => value,
          (value) => [[value]],
          () => new InvalidDay(),
          () => new BigNumber(),
          () => new Number(1),
          () => NaN,
          () => Symbol(),
        ),
      )
      .map(([value, disguise]) => ({ value: disguise(value) }));
  const given = <T>(meanings: fc.Arbitrary<T>, ...forms: ((means: T) => unknown)[]): fc.Arbitrary<Given> => {
    const honest = fc
      .tuple(meanings, fc.constantFrom(...forms))
      .map(([means, form]) => ({ means, value: form(means) }));
    return fc.oneof(
      { weight: 9, arbitrary: honest },
      { weight: 1, arbitrary: disguised(honest.map(({ value }) => value)) },
    );
  };
  const int64 = given(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }), BigInt, String);
  const time = given(
    fc.bigInt({ min: 10n ** 11n, max: 10n ** 14n - 1n }),
    BigInt,
    String,
    Number,
    (ms) => new Date(Number(ms)),
  );
  const bytes = given(
    fc.uint8Array({ minLength: 1 }),
    (plain) => plain,
    (plain) => Buffer.from(plain),
    (plain) => new Binary(plain),
  );
  const fields = fc.record({
    associationType: int64,
    expires: time,
    timestamp: time,
    subject: bytes,
    fee: given(fc.bigInt({ min: 1n, max: 10n ** 15n }), BigInt, Number),
    value: int64,
  });
  const ways = fc.infiniteStream(fc.constantFrom(...Object.values(HOLDS)));
  const wrap = fc.constantFrom<(object: object) => object>(
    (object) => object,
    (object) => Object.freeze(object),
    (object) => new Proxy(object, {}),
    (object) => Object.create(object),
    (object) => ({ toJSON: () => object }),
  );

  const seen = { signed: 0, refused: 0 };
  const property = fc.property(fields, ways, wrap, (all, way, wrapped) => {
    const hold: Hold = (...field) => way.next().value(...field);
    const { value, ...top } = all;
    const entry = hold({ key: 'n', type: 'integer' }, 'value', value.value);
    const object = hold({ type: 16, recipient: RECIPIENT }, 'data', [entry]);
    for (const [name, field] of Object.entries(top)) hold(object, name, field.value);

    const bad = Object.entries(all).flatMap(([name, { means }]) => (means === undefined ? name : []));
    seen[bad.length > 0 ? 'refused' : 'signed']++;
    if (bad.length > 0) {
      const message = expect.stringMatching(`^[^:]*\\b(${bad.join('|')})\\b[^:]*: `);
      expect(() => signed(wrapped(object))).toThrow(expect.objectContaining({ code: -32602, message }));
    } else {
      const meant = Object.fromEntries(Object.entries(top).map(([name, { means }]) => [name, means]));
      expect(signed(wrapped(object))).toMatchObject({ ...meant, data: [{ key: 'n', value: value.means }] });
    }
  });
  fc.assert(property, { seed: 12, numRuns: 1000 });
  expect(Math.min(seen.signed, seen.refused)).toBeGreaterThan(300);
});

test('a class with a tag of its own is read through its toJSON()', () => {
  expect(signed({ [Symbol.toStringTag]: 'Tx', toJSON: () => ISSUE })).toEqual(signed(ISSUE));
});
