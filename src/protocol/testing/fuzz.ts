import fc from 'fast-check';
import { WalletError } from '../errors';

function wholeNumberFromEnv(name: string, fallback: number): number {
  const value = Number(process.env[name] || fallback);
  // With NaN runs, a fuzz would try nothing and pass.
  if (!Number.isSafeInteger(value)) throw new Error(`${name} must be a whole number`);
  return value;
}

export const fuzzOptions = {
  seed: wholeNumberFromEnv('FUZZ_SEED', 742),
  numRuns: wholeNumberFromEnv('FUZZ_RUNS', 2000),
};

/** Grows with the runs, so that a long fuzz is not cut short. */
export const FUZZ_TIMEOUT = Math.min(120_000 + 10 * fuzzOptions.numRuns, 2 ** 31 - 1);

/** The result, or undefined after a WalletError. Any other error is a fault, and is thrown on. */
export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof WalletError) return undefined;
    throw error;
  }
}

const AWKWARD_VALUES: unknown[] = [
  ...[null, undefined, true, false, [], {}, [[]], [null], new Array(2), Object.create(null)],
  ...[0, -0, 1, -1, 3, 4, 16, 17, 0.5, 2 ** 31, 2 ** 53, 1e11, 1e14, 1e308, NaN, Infinity],
  ...[0n, 2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n) - 1n, '9223372036854775808', '-1', '0', '1e3'],
  ...['', ' ', '\0', '\n', '\ud800', '\uFEFF', 'base64:', 'constructor', 'z'.repeat(70_000)],
  ...[new Date(0), new Date(NaN), new Uint8Array(), new Uint8Array(70_000), new Map(), { toString: 1 }],
];

/** Whatever can cross a structured clone, and often a value that is known to trip readers up. */
export const anyValue: fc.Arbitrary<any> = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...AWKWARD_VALUES) },
  {
    weight: 1,
    arbitrary: fc.anything({
      maxDepth: 2,
      maxKeys: 4,
      withBigInt: true,
      withDate: true,
      withTypedArray: true,
    }),
  },
);

const choice = fc.noBias(fc.nat());

const pick = <T>(items: readonly T[], index: number) => items[index % items.length]!;

const splice = fc.record({ place: choice, kind: choice, item: choice });
type Splice = typeof splice extends fc.Arbitrary<infer T> ? T : never;

/** Replacing is the most common, since it keeps the rest in place and so reaches the later checks. */
function spliceOf(length: number, { place, kind }: Splice) {
  const [removed, inserts] = pick<[number, boolean]>(
    [
      [1, true],
      [1, true],
      [1, true],
      [0, true],
      [1, false],
      [length, false],
    ],
    kind,
  );
  const start = place % (length + 1);
  return { start, end: start + removed, inserts };
}

function spliceBytes(bytes: Uint8Array, edit: Splice): Uint8Array {
  const { start, end, inserts } = spliceOf(bytes.length, edit);
  const byte = pick([0, 1, 2, 3, 4, 0xff, edit.item >> 8, edit.item >> 16], edit.item);
  return new Uint8Array(
    Buffer.concat([bytes.subarray(0, start), Uint8Array.from(inserts ? [byte] : []), bytes.subarray(end)]),
  );
}

const FRAGMENTS = [
  ...'{}[]",:\\-.e019Az= \n\0\ud800é'.split(''),
  'null',
  '\\u',
  '"__proto__":{},',
  '9'.repeat(40),
];

function spliceText(text: string, edit: Splice): string {
  const { start, end, inserts } = spliceOf(text.length, edit);
  return text.slice(0, start) + (inserts ? pick(FRAGMENTS, edit.item) : '') + text.slice(end);
}

function withEdits<T, E>(valid: fc.Arbitrary<T>, edit: fc.Arbitrary<E>, apply: (value: T, edit: E) => T) {
  return fc
    .tuple(valid, fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([value, edits]) => edits.reduce(apply, value));
}

export const mutatedBytes = (valid: fc.Arbitrary<Uint8Array>) => withEdits(valid, splice, spliceBytes);

export const mutatedText = (valid: fc.Arbitrary<string>) => withEdits(valid, splice, spliceText);

function childrenOf(value: any): [string, unknown][] {
  const isContainer = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  return isContainer ? Object.entries(value) : [];
}

function pathsOf(value: unknown): string[][] {
  return [[], ...childrenOf(value).flatMap(([key, child]) => pathsOf(child).map((path) => [key, ...path]))];
}

/** Copies only the way down, so that the valid value stays as it is. An undefined child is removed. */
function changeAt(value: unknown, [key, ...rest]: string[], change: (old: unknown) => unknown): unknown {
  if (key === undefined) return change(value);
  const children = childrenOf(value).flatMap(([name, child]): [string, unknown][] => {
    const changed = name === key ? changeAt(child, rest, change) : child;
    return changed === undefined ? [] : [[name, changed]];
  });
  return Array.isArray(value) ? children.map(([, child]) => child) : Object.fromEntries(children);
}

/** A small change that keeps the value's type. */
function nudge(value: any, edit: Splice, extra: unknown): unknown {
  if (typeof value === 'string') return spliceText(value, edit);
  if (typeof value === 'number')
    return pick([value + 1, value - 1, -value, value * 1000, value / 1000], edit.item);
  if (typeof value === 'bigint') return pick([value + 1n, -value, value << 32n], edit.item);
  if (value instanceof Uint8Array) return spliceBytes(value, edit);
  if (Array.isArray(value)) return [...value, pick([...value, extra], edit.item)];
  if (childrenOf(value).length === 0) return !value;
  return { ...value, [pick(['unknown', '__proto__', 'constructor', 'toJSON', ''], edit.item)]: extra };
}

/** JSON-like values with one to three parts nudged, removed or replaced, at any depth. */
export function mutated(valid: fc.Arbitrary<unknown>): fc.Arbitrary<any> {
  return withEdits(valid, fc.tuple(choice, choice, splice, anyValue), (value, [place, kind, edit, other]) =>
    changeAt(value, pick(pathsOf(value), place), (old) =>
      pick([nudge(old, edit, other), undefined, other], kind),
    ),
  );
}
