import { createHash, randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { toHex } from '../protocol/bytes';
import { hashFile } from './hash-file';

const MIB = 1024 * 1024;

test.each([
  [0, [1]],
  [4 * MIB, [0.5, 1]],
  [5 * MIB, [0.4, 0.8, 1]],
])('a file of %i bytes gets its SHA-256, a slice at a time', async (size, steps) => {
  const bytes = randomBytes(size);
  const progress: number[] = [];
  const hash = await hashFile(new Blob([bytes]), { onProgress: (fraction) => progress.push(fraction) });
  expect(toHex(hash)).toBe(createHash('sha256').update(bytes).digest('hex'));
  expect(progress).toEqual(steps);
});

test('it can be stopped', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(hashFile(new Blob([new Uint8Array(5 * MIB)]), options)).rejects.toMatchObject({
    name: 'AbortError',
  });
});

test('a file that cannot be read gives an error, and not the hash of nothing', async () => {
  const folder = { size: 0, slice: () => ({ arrayBuffer: () => Promise.reject(new Error('NotFound')) }) };
  await expect(hashFile(folder as unknown as Blob)).rejects.toThrow('could not be read');
});
