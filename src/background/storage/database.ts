import { type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from 'idb';
import { ErrorCode, WalletError } from '../../protocol/errors';
import { VaultError } from '../../vault/errors';
import { type Schema, type StateRecords, type Upgrade, UPGRADES } from './schema';

export type StoreName = StoreNames<Schema>;
export type Write = IDBPTransaction<Schema, StoreName[], 'readwrite'>;

export const EMPTY_STATE: StateRecords = {
  accounts: [],
  settings: { autoLockMinutes: 15 },
  networks: [
    { id: 'L', name: 'Mainnet' },
    { id: 'T', name: 'Testnet' },
  ],
  names: { addresses: {}, types: {} },
  pastRecipients: [],
};

function stateOr<K extends keyof StateRecords>(key: K, stored: unknown): StateRecords[K] {
  return (stored as StateRecords[K] | undefined) ?? structuredClone(EMPTY_STATE[key]);
}

export async function updateState<K extends keyof StateRecords>(
  write: Write,
  key: K,
  change: (current: StateRecords[K]) => StateRecords[K],
): Promise<void> {
  const store = write.objectStore('state');
  await store.put(change(stateOr(key, await store.get(key))), key);
}

export function failedWrite(cause: unknown): WalletError {
  if (cause instanceof WalletError) return cause;
  const kind = cause instanceof Error ? cause.name : 'unknown';
  return new WalletError(
    ErrorCode.Internal,
    `The wallet could not write to its storage (${kind}). Is the disk full?`,
  );
}

function abort(transaction: { abort(): void; done: Promise<void> }): void {
  transaction.done.catch(() => undefined);
  try {
    transaction.abort();
  } catch {
    // It has already failed by itself.
  }
}

/** The wallet's IndexedDB. It opens on first use, and again if the browser closed it. */
export class Database {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(
    private readonly name = 'liaison',
    private readonly upgrades: readonly Upgrade[] = UPGRADES,
  ) {}

  open(): Promise<IDBPDatabase<Schema>> {
    return (this.connection ??= this.connect().catch((error: unknown) => {
      this.connection = undefined;
      if (!(error instanceof Error && error.name === 'VersionError')) throw error;
      throw new VaultError('newer', "The wallet's data is from a newer Liaison. Update Liaison to open it.");
    }));
  }

  private async connect(): Promise<IDBPDatabase<Schema>> {
    const database = await openDB<Schema>(this.name, this.upgrades.length, {
      upgrade: (upgrading, oldVersion, _newVersion, transaction) => {
        const run = async (): Promise<void> => {
          for (const upgrade of this.upgrades.slice(oldVersion)) await upgrade(upgrading, transaction);
        };
        run().catch(() => abort(transaction));
      },
      blocking: () => {
        database.close();
        this.connection = undefined;
      },
      terminated: () => (this.connection = undefined),
    });
    return database;
  }

  async state<K extends keyof StateRecords>(key: K): Promise<StateRecords[K]> {
    return stateOr(key, await (await this.open()).get('state', key));
  }

  /**
   * One transaction: all of it is stored or none. It resolves once the disk has it, unless it is
   * `relaxed`, which is for what need only outlive the worker.
   */
  async write<T>(
    stores: StoreName[],
    work: (write: Write) => Promise<T>,
    durability: IDBTransactionDurability = 'strict',
  ): Promise<T> {
    let transaction: Write | undefined;
    try {
      transaction = (await this.open()).transaction(stores, 'readwrite', { durability });
      const [result] = await Promise.all([work(transaction), transaction.done]);
      return result;
    } catch (error) {
      if (transaction) abort(transaction);
      throw failedWrite(error);
    }
  }

  update<K extends keyof StateRecords>(
    key: K,
    change: (current: StateRecords[K]) => StateRecords[K],
  ): Promise<void> {
    return this.write(['state'], (write) => updateState(write, key, change));
  }
}
