import { IDBFactory } from 'fake-indexeddb';
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { inEnglish } from '../../protocol/msg';
import { Database } from './database';
import type { Upgrade } from './schema';
import { UPGRADES } from './upgrades';

const withUpgrades = (...later: Upgrade[]) => new Database('liaison', [...UPGRADES, ...later]);

const appending =
  (word: string): Upgrade =>
  async (_database, transaction) => {
    const store = transaction.objectStore('state');
    await store.put([...((await store.get('pastRecipients')) as string[]), word], 'pastRecipients');
  };

beforeEach(async () => {
  globalThis.indexedDB = new IDBFactory();
  await withUpgrades().update('pastRecipients', () => ['old']);
});

test('each later upgrade runs on the old data, in order and once', async () => {
  await withUpgrades(appending('second')).open();
  const database = withUpgrades(appending('second'), appending('third'), appending('fourth'));
  expect(await database.state('pastRecipients')).toEqual(['old', 'second', 'third', 'fourth']);
});

test('a failing upgrade leaves the old data whole, and the next opening tries it again', async () => {
  const third = vi.fn<Upgrade>().mockRejectedValueOnce(new Error('disk full'));
  const database = withUpgrades(appending('second'), third);
  await expect(database.open()).rejects.toThrow();
  expect(await withUpgrades().state('pastRecipients')).toEqual(['old']);
  expect(await database.state('pastRecipients')).toEqual(['old', 'second']);
});

test("a newer Liaison's data is refused with the reason, and left untouched", async () => {
  const newer = withUpgrades(appending('second'));
  await newer.open();
  await expect(withUpgrades().update('pastRecipients', () => [])).rejects.toMatchObject({ problem: 'newer' });
  expect(await newer.state('pastRecipients')).toEqual(['old', 'second']);
});

test('work that throws midway stores nothing, and its message is not passed on', async () => {
  const database = withUpgrades();
  const written = database.write(['state'], async (write) => {
    await write.objectStore('state').put(['half'], 'pastRecipients');
    throw new TypeError('a secret');
  });
  await expect(written).rejects.toMatchObject({
    code: -32603,
    message: expect.not.stringContaining('secret'),
  });
  expect(await database.state('pastRecipients')).toEqual(['old']);
});

test("format 1's activity keeps its order, what was sent and why a sending stopped", async () => {
  const { stores } = JSON.parse(readFileSync('e2e/fixtures/format-1/storage.json', 'utf8'));
  const [sent, signIn, signed] = stores.activity.records.map(([, entry]: any) => entry);
  const stopped = { ...sent, signedAt: signed.signedAt + 1, interruption: 'The node {x} did not answer.' };
  const old = await new Database('released', UPGRADES.slice(0, 1)).open();
  for (const entry of [stopped, signIn, signed]) await old.put('activity', entry);
  for (const [id, items] of stores.signedItems.records) await old.put('signedItems', items, id);
  await old.put('statuses', [{ state: 'submitted' }, { state: 'signed' }], sent.id);
  await old.put('statuses', [{ state: 'submitted' }], signed.id);

  const upgraded = await new Database('released').open();
  const entries = await upgraded.getAllFromIndex('activity', 'order');
  expect(entries.map(({ id }) => id)).toEqual([signIn.id, signed.id, sent.id]);
  expect(entries.map(({ interruption }) => interruption && inEnglish(interruption))).toEqual([
    undefined,
    undefined,
    'The node {x} did not answer.',
  ]);
  expect(entries[2]!.counts).toMatchObject({ confirmed: 1, refused: 1, waiting: 0, lost: 0 });
  expect(await upgraded.get('statuses', sent.id)).toEqual([
    { state: 'submitted', sent: { time: stopped.signedAt } },
    { state: 'signed' },
  ]);
  // Only signed here, and sent by someone else.
  expect(await upgraded.get('statuses', signed.id)).toEqual([{ state: 'submitted' }]);
});
