import { commitmentTo, type Opening, readOpening, writeOpening } from '../proof/private-field';
import { toBase64 } from '../protocol/bytes';
import { findAccount } from '../vault/accounts';
import { type SealedOpenings, sealOpenings, unsealOpenings } from '../vault/openings';
import type { Keyring } from './keyring/keyring';
import type { RequestQueue } from './requests/queue';
import type { Database } from './storage/database';
import type { Alongside } from './storage/write';

/** The real values of private fields. They are stored sealed, and outlive the activity that made them. */
export class Openings {
  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly queue: RequestQueue,
  ) {}

  /** They travel with their request, and are kept when it is approved. */
  async seal(account: string, openings: readonly unknown[]): Promise<string> {
    const entries = openings
      .map(readOpening)
      .map((field) => [toBase64(commitmentTo(field).value), writeOpening(field)] as const);
    return sealOpenings(findAccount(await this.keyring.accounts(), account), Object.fromEntries(entries));
  }

  async find(commitments: readonly string[]): Promise<Record<string, Opening>> {
    const [accounts, stored, waiting] = await Promise.all([
      this.keyring.accounts(),
      (await this.database.open()).getAll('openings'),
      this.queue.waiting(),
    ]);
    const records = [...stored, ...waiting.flatMap(({ openings }) => openings ?? [])];
    const opened = (await Promise.all(accounts.map((account) => unsealOpenings(account, records)))).flat();
    const wanted = new Set(commitments);
    return Object.fromEntries(
      opened.flatMap((record) =>
        Object.entries(record as Record<string, Opening>).filter(([commitment]) => wanted.has(commitment)),
      ),
    );
  }
}

export function keepOpenings(records: readonly SealedOpenings[]): Alongside {
  return {
    stores: ['openings'],
    work: async (write) => {
      await Promise.all(records.map((record) => write.objectStore('openings').put(record)));
    },
  };
}
