import { expect, test } from 'vitest';
import { formatLto } from './words';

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
