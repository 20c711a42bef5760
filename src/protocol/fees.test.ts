import { expect, test } from 'vitest';
import { formatLto } from '../ui/wording/words';
import { minimumFee } from './fees';

test.each([16, 17])('type %i without data costs 500 units', (type) => {
  expect(minimumFee({ type }, 3n)).toBe(1500n);
});

test.each([
  [6, 600n],
  [256, 600n],
  [257, 700n],
  [512, 700n],
  [513, 800n],
])('an entry of %i encoded bytes makes it %s units', (bytes, units) => {
  const data = [{ key: 'k', type: 'binary' as const, value: new Uint8Array(bytes - 6) }];
  expect(minimumFee({ type: 16, data }, 7n)).toBe(units * 7n);
});

test.each([
  [0n, '0 LTO'],
  [1n, '0.00000001 LTO'],
  [50_000_000n, '0.5 LTO'],
  [10_000_000_000n, '100 LTO'],
  [-125_050_000_000n, '-1,250.5 LTO'],
  [2n ** 63n - 1n, '92,233,720,368.54775807 LTO'],
])('%s is shown exactly, as %s', (amount, text) => {
  expect(formatLto(amount)).toBe(text);
});
