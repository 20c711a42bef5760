import {
  type ActivityEntry,
  type ActivityItem,
  type TransactionStatus,
  WALLET_ORIGIN,
} from '../../messages/views';
import { FieldError } from '../../protocol/errors';
import type { Signed } from '../../protocol/json-types';
import type { Database, Write } from '../storage/database';
import { countStatuses, recordSigning } from './records';

const SIGNED: TransactionStatus = { state: 'signed' };

const notFound = (): FieldError => new FieldError('id', 'is not in the activity');

export async function changeEntry(
  write: Write,
  id: string,
  change: (entry: ActivityEntry) => ActivityEntry,
): Promise<void> {
  const store = write.objectStore('activity');
  const entry = await store.get(id);
  if (!entry) throw notFound();
  await store.put(change(entry));
}

/** All that was signed, and what is known of it. */
export class ActivityLog {
  constructor(
    private readonly database: Database,
    private readonly onChange: () => void,
  ) {}

  async add(entry: ActivityEntry, transactions: readonly Signed[]): Promise<void> {
    const { stores, work } = recordSigning(entry, transactions);
    await this.database.write(stores, work);
    this.onChange();
  }

  /** Newest first. */
  async list(limit = Infinity): Promise<ActivityEntry[]> {
    const entries: ActivityEntry[] = [];
    const index = (await this.database.open()).transaction('activity').store.index('signedAt');
    for await (const cursor of index.iterate(null, 'prev')) {
      if (entries.push(cursor.value) >= limit) break;
    }
    return entries;
  }

  async entry(id: string): Promise<ActivityEntry> {
    const entry = await (await this.database.open()).get('activity', id);
    if (!entry) throw notFound();
    return entry;
  }

  async items(id: string): Promise<ActivityItem[]> {
    const database = await this.database.open();
    const [items, statuses] = await Promise.all([
      database.get('signedItems', id),
      database.get('statuses', id),
    ]);
    if (!items) throw notFound();
    return items.map((item, index) => ({ ...item, status: statuses?.[index] ?? SIGNED }));
  }

  async beingSent(): Promise<ActivityEntry[]> {
    return (await this.database.open()).getAllFromIndex('activity', 'sending');
  }

  /**
   * Of these approvals, the one that keeps the window open: a batch while it is sent, and what the user
   * started in the wallet, which has no site to report on it, while it is sent and if that fails.
   */
  async worthWatching(ids: readonly string[]): Promise<ActivityEntry | undefined> {
    const database = await this.database.open();
    const entries = await Promise.all(ids.map((id) => database.get('activity', id)));
    return entries.find((entry) => {
      if (entry?.origin !== WALLET_ORIGIN) return entry?.sending && entry.count > 1;
      return entry.sending ?? entry.interruption ?? entry.counts.refused + entry.counts['too-old'] > 0;
    });
  }

  /** Entries with transactions that a node has taken and not yet confirmed. */
  async awaitingBlocks(now: number): Promise<ActivityEntry[]> {
    const tracked = await (
      await this.database.open()
    ).getAllFromIndex('activity', 'tracked', IDBKeyRange.lowerBound(now));
    return tracked.filter(({ counts }) => counts.submitted > 0);
  }

  async change(id: string, change: (entry: ActivityEntry) => ActivityEntry): Promise<void> {
    await this.database.write(['activity'], (write) => changeEntry(write, id, change));
    this.onChange();
  }

  /** Relaxed, since a status that is lost is found again by asking the node. */
  async setStatuses(
    id: string,
    changes: ReadonlyMap<number, TransactionStatus>,
    trackUntil?: number,
  ): Promise<void> {
    if (changes.size === 0) return;
    const work = async (write: Write): Promise<void> => {
      const stored = await write.objectStore('statuses').get(id);
      let statuses: TransactionStatus[] = [];
      await changeEntry(write, id, (entry) => {
        statuses = Array.from({ length: entry.count }, (_, index) => {
          const known = stored?.[index] ?? SIGNED;
          // A slow answer must not take back a confirmation that came meanwhile.
          return known.state === 'confirmed' ? known : (changes.get(index) ?? known);
        });
        return { ...entry, counts: countStatuses(statuses), ...(trackUntil && { trackUntil }) };
      });
      await write.objectStore('statuses').put(statuses, id);
    };
    await this.database.write(['activity', 'statuses'], work, 'relaxed');
    this.onChange();
  }
}
