import type { Alarms } from 'webextension-polyfill';
import { fromBase64, toBase64 } from '../../protocol/bytes';
import type { Database } from '../storage/database';
import type { Slot } from '../storage/slot';

export const LOCK_ALARM = 'lock';

export interface Unlocked {
  /** The vault's key in base64. Never the password. */
  key: string;
  deadline: number;
}

/** Holds the vault's key in `storage.session`, which outlives the worker and never reaches the disk. */
export class AutoLock {
  constructor(
    private readonly database: Database,
    private readonly session: Slot<Unlocked>,
    private readonly alarms: Pick<Alarms.Static, 'create'>,
    private readonly now: () => number,
  ) {}

  /** The deadline is checked at every use, because an alarm can come late. */
  async key(): Promise<Uint8Array | undefined> {
    const unlocked = await this.session.get();
    return unlocked && this.now() < unlocked.deadline ? fromBase64(unlocked.key, 'key') : undefined;
  }

  async lockIfDue(): Promise<void> {
    const unlocked = await this.session.get();
    if (unlocked && this.now() >= unlocked.deadline) await this.lock();
  }

  async hold(key: Uint8Array): Promise<void> {
    const { autoLockMinutes } = await this.database.state('settings');
    const deadline = this.now() + autoLockMinutes * 60_000;
    await this.session.set({ key: toBase64(key), deadline });
    await this.alarms.create(LOCK_ALARM, { when: deadline });
  }

  lock(): Promise<void> {
    return this.session.clear();
  }
}
