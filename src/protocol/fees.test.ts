import { expect, test } from 'vitest';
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
