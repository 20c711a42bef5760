import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { refusalOf } from '../protocol/testing/examples';
import { MAX_REQUEST_BYTES } from './limits';
import { pack } from './pack';
import { PACKED } from './page';
import { unpack } from './unpack';

const carried = (value: unknown) => unpack(pack(value));
const coded = (code: number, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

test('what JSON would lose arrives unchanged', () => {
  const values = [
    -(2n ** 63n),
    NaN,
    -Infinity,
    new Date(1),
    new Date(NaN),
    Uint8Array.of(0, 255),
    '\ud800',
    PACKED,
  ];
  expect(carried({ values })).toEqual({ values });
});

test("another frame's dates and bytes, and an object's toJSON, are understood", () => {
  const foreign = runInNewContext('({ expires: new Date(1), subject: Uint8Array.of(1) })');
  expect(carried({ toJSON: () => foreign })).toEqual({ expires: new Date(1), subject: Uint8Array.of(1) });
});

test('"__proto__" stays a field of its own, where the check for unknown fields sees it', () => {
  const arrived = carried(JSON.parse('{ "__proto__": { "expires": 1 }, "type": 16 }')) as object;
  expect([Object.keys(arrived), 'expires' in arrived]).toEqual([['__proto__', 'type'], false]);
});

test('what cannot travel is refused with its place', () => {
  const cyclic: any = {};
  cyclic.self = cyclic;
  const endless = { toJSON: (): unknown => [endless] };
  expect(() => pack([{ expires: () => 1 }])).toThrow(
    coded(-32602, /^input\[0\]\.expires: cannot be a Function/),
  );
  expect(() => pack({ data: new Map() })).toThrow(coded(-32602, /^input\.data/));
  for (const value of [cyclic, endless]) expect(() => pack(value)).toThrow(coded(-32602, /cyclic/));
});

test('the limits are 10,000 items and 8 MiB, also for a small object that unfolds to more', () => {
  expect(carried(new Array(10_000).fill(1))).toHaveLength(10_000);
  expect(carried('a'.repeat(MAX_REQUEST_BYTES - 2))).toHaveLength(MAX_REQUEST_BYTES - 2);
  const unfolding = new Array(10_000).fill(new Array(10_000).fill('a'.repeat(100)));
  for (const value of [new Array(10_001), 'a'.repeat(MAX_REQUEST_BYTES - 1), unfolding])
    expect(() => pack(value)).toThrow(coded(-32005));
});

test('the worker measures bytes and not characters', () => {
  expect(refusalOf(() => unpack(`"${'€'.repeat(MAX_REQUEST_BYTES / 2)}"`)).code).toBe(-32005);
});

test.each([
  ['broken JSON', '{'],
  ['a forged bigint', JSON.stringify({ [PACKED]: ['BigInt', '1.5'] })],
  ['forged bytes', JSON.stringify({ [PACKED]: ['Uint8Array', '*'] })],
  ['very deep nesting', `${'['.repeat(100_000)}"${PACKED}"${']'.repeat(100_000)}`],
])('%s from a page is invalid input', (_case, text) => {
  expect(refusalOf(() => unpack(text)).code).toBe(-32602);
});
