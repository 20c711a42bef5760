import type { Database } from './database';
import type { Slot } from './slot';
import type { StoreName } from './write';

export const SESSION_STORES: StoreName[] = ['requests', 'bodies', 'answers'];

/** Requests and answers outlive the worker and not the browser, since no page waits for them after that. */
export class Session {
  private started: Promise<void> | undefined;

  constructor(
    private readonly database: Database,
    /** In `storage.session`: its absence means that the browser or the extension has restarted. */
    private readonly mark: Slot<true>,
  ) {}

  /** Empties what an earlier session left. It must come before any use of those stores. */
  start(): Promise<void> {
    return (this.started ??= this.emptyIfNew().catch((error: unknown) => {
      this.started = undefined;
      throw error;
    }));
  }

  private async emptyIfNew(): Promise<void> {
    const [isSame] = await Promise.all([this.mark.get(), this.database.open()]);
    if (isSame) return;
    await this.database.write(SESSION_STORES, (write) =>
      Promise.all(SESSION_STORES.map((name) => write.objectStore(name).clear())),
    );
    await this.mark.set(true);
  }
}
