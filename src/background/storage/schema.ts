import type { DBSchema, IDBPDatabase, IDBPTransaction, StoreNames } from 'idb';
import type {
  ActivityEntry,
  Network,
  Settings,
  Site,
  TransactionStatus,
  WaitingRequest,
} from '../../messages/views';
import type { PublicAccount } from '../../vault/accounts';
import type { Names } from '../../vault/names';

/** The records of the `state` store, by key. */
export interface StateRecords {
  accounts: PublicAccount[];
  settings: Settings;
  networks: Network[];
  names: Names;
  pastRecipients: string[];
}

/** Who waits for an answer. */
export interface Call {
  /** Unique to one call of one document. */
  key: string;
  /** Absent for the wallet's own pages. */
  page?: { tabId: number; callId: string };
}

export interface StoredRequest extends WaitingRequest {
  call: Call;
  /** Its place in the queue. The clock can go back, so it cannot give the order. */
  arrival: number;
  expiresAt: number;
}

export interface SignedItem {
  id: string;
  json: string;
}

export interface Schema extends DBSchema {
  /** `set-aside` holds a copy that had to make way and could not be proven worthless. */
  vault: { key: 'current' | 'set-aside'; value: unknown };
  state: { key: keyof StateRecords; value: StateRecords[keyof StateRecords] };
  sites: { key: string; value: Site };

  // These three are emptied when the browser restarts.
  requests: { key: string; value: StoredRequest };
  /** By request id. */
  bodies: { key: string; value: string[] };
  /** By call key, until the page says that it has its answer. */
  answers: { key: string; value: string };

  activity: {
    key: string;
    value: ActivityEntry;
    indexes: { signedAt: number; sending: number; tracked: number };
  };
  /** By activity id. Written once. */
  signedItems: { key: string; value: SignedItem[] };
  /** By activity id. Absent while every item is only signed. */
  statuses: { key: string; value: TransactionStatus[] };
}

export type Upgrade = (
  database: IDBPDatabase<Schema>,
  transaction: IDBPTransaction<Schema, StoreNames<Schema>[], 'versionchange'>,
) => void | Promise<void>;

/** Entry n takes format n to n + 1, in one transaction with the rest. A released entry never changes. */
export const UPGRADES: readonly Upgrade[] = [
  (database) => {
    for (const name of ['vault', 'state', 'bodies', 'answers', 'signedItems', 'statuses'] as const) {
      database.createObjectStore(name);
    }
    database.createObjectStore('sites', { keyPath: 'origin' });
    database.createObjectStore('requests', { keyPath: 'id' });
    const activity = database.createObjectStore('activity', { keyPath: 'id' });
    activity.createIndex('signedAt', 'signedAt');
    activity.createIndex('sending', 'sending.startedAt');
    activity.createIndex('tracked', 'trackUntil');
  },
];
