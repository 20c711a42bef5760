import { afterAll, expect, test, vi } from 'vitest';
import { CHANGES_CHANNEL } from '../../../messages/views';
import { live } from './live';

const worker = new BroadcastChannel(CHANGES_CHANNEL);
afterAll(() => worker.close());

const pendingWork = () => new Promise(setImmediate);

/** Resolves once the page has heard of a change, as a value that is on screen shows. */
async function announceChange() {
  const load = vi.fn(() => Promise.resolve());
  const leave = live(load).subscribe(() => undefined);
  worker.postMessage(null);
  await expect.poll(() => load.mock.calls.length, { timeout: 20_000 }).toBe(2);
  leave();
}

function counting() {
  return live<number>((reads = 0) => Promise.resolve(reads + 1));
}

async function showOnce(source: ReturnType<typeof counting>) {
  source.subscribe(() => undefined)();
  await pendingWork();
  return source.snapshot();
}

test('a value is read when it first comes on screen, and not again while nothing changes', async () => {
  const source = counting();
  expect(await showOnce(source)).toEqual({ value: 1 });
  expect(await showOnce(source)).toEqual({ value: 1 });
});

test('a change between the first read and the screen is not missed', async () => {
  const source = counting();
  await source.refresh();
  await announceChange();
  expect(await showOnce(source)).toEqual({ value: 2 });
});

test('a failed read is tried again when the value next comes on screen', async () => {
  const source = live<number>(vi.fn().mockRejectedValueOnce(new Error('No answer.')).mockResolvedValue(7));
  expect(await showOnce(source)).toEqual({ error: 'No answer.' });
  expect(await showOnce(source)).toEqual({ value: 7 });
});

test('any number of refreshes during a read lead to one more', async () => {
  const source = counting();
  await Promise.all([source.refresh(), source.refresh(), source.refresh()]);
  expect(source.snapshot()).toEqual({ value: 2 });
});
