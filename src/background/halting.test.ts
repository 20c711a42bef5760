import { expect, test } from 'vitest';
import { haltingWhenStopped } from './halting';

const api = {
  windows: {
    id: 7,
    get: (id: number) => (id === 7 ? Promise.resolve('open') : Promise.reject(new Error('No window'))),
  },
};

test('while the worker runs, results and failures pass unchanged', async () => {
  const { windows } = haltingWhenStopped(api, () => Promise.resolve());
  expect(await windows.get(windows.id)).toBe('open');
  await expect(windows.get(8)).rejects.toThrow('No window');
});

test('while the worker is being stopped, a failure is never taken for a fact', async () => {
  const { windows } = haltingWhenStopped(api, () => Promise.reject(new Error('No SW')));
  const nextTask = new Promise((resolve) => setImmediate(resolve, 'still waiting'));
  expect(await Promise.race([windows.get(8), nextTask])).toBe('still waiting');
});
