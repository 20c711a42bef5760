import { expect, test } from 'vitest';
import { fromBase58, toBase58 } from './bytes';

test.each([0, 1, 64, 1024, 1025, 3000])('%i bytes with leading zeros come back from base58', (length) => {
  const bytes = Uint8Array.from({ length }, (_, index) => (index < 2 ? 0 : index));
  expect(fromBase58(toBase58(bytes), 'bytes', length)).toEqual(bytes);
});
