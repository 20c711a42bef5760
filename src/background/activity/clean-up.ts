import type { StoreName } from '../storage/write';
import type { ActivityLog } from './log';

/** Deletes entries for good, except those that the wallet still sends or follows. */
export async function deleteEntries(log: ActivityLog, ids: readonly string[], now: number): Promise<void> {
  const unfinished = new Set((await log.unfinished(now)).map(({ id }) => id));
  const stores: StoreName[] = ['activity', 'signedItems', 'statuses'];
  await log.write({
    stores,
    work: async (write) => {
      const finished = ids.filter((id) => !unfinished.has(id));
      await Promise.all(finished.flatMap((id) => stores.map((name) => write.objectStore(name).delete(id))));
    },
  });
}
