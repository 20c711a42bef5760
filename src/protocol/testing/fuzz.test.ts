import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FieldError } from '../errors';
import { mutated, unlessRefused } from './fuzz';

test('mutations reach nested parts and leave the valid value alone', () => {
  const valid = { list: [{ count: 5 }], name: 'abc' };
  const samples = fc.sample(mutated(fc.constant(valid)), { seed: 1, numRuns: 2000 });
  expect(samples).toContainEqual({ list: [{ count: 6 }], name: 'abc' });
  expect(samples).toContainEqual({ list: [{}], name: 'abc' });
  expect(samples).toContainEqual({ list: [{ count: 5 }], name: 'ab' });
  expect(valid).toEqual({ list: [{ count: 5 }], name: 'abc' });
});

test('only a WalletError counts as a refusal', () => {
  const throwing = (error: Error) => (): unknown => {
    throw error;
  };
  expect(unlessRefused(throwing(new FieldError('field', 'is wrong')))).toBeUndefined();
  expect(() => unlessRefused(throwing(new TypeError('a fault')))).toThrow('a fault');
});
