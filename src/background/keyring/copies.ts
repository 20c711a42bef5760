import type { VaultStatus } from '../../messages/views';
import { ErrorCode, WalletError } from '../../protocol/errors';
import type { PublicAccount } from '../../vault/accounts';
import { VaultError } from '../../vault/errors';
import { readSealed, type Sealed } from '../../vault/sealed';
import { type Database, failedWrite, type StoreName, type Write } from '../storage/database';
import type { Slot } from '../storage/slot';

type Copy =
  | { state: 'intact'; vault: Sealed }
  | { state: 'damaged'; stored: unknown }
  | { state: 'missing' | 'unreadable' | 'newer' };

export interface Survey {
  /** The copies worth opening, newest first. */
  candidates: Sealed[];
  /** Why there is none. */
  absence?: Exclude<VaultStatus, 'locked' | 'unlocked'>;
}

async function inspect(read: () => Promise<unknown>): Promise<Copy> {
  let stored: unknown;
  try {
    stored = await read();
    return stored === undefined
      ? { state: 'missing' }
      : { state: 'intact', vault: readSealed(stored, 'liaison-vault') };
  } catch (error) {
    if (!(error instanceof VaultError)) return { state: 'unreadable' };
    return error.problem === 'newer' ? { state: 'newer' } : { state: 'damaged', stored };
  }
}

/**
 * The vault's two copies: the primary in IndexedDB and its mirror in `storage.local`.
 *
 * A write goes to the mirror first, so after a cut the mirror is the new vault and the primary the
 * old one, both whole. Firefox lets content scripts write `storage.local`, so a mirror replaces an
 * intact primary only once it has opened with the user's own password or key.
 */
export class VaultCopies {
  constructor(
    private readonly database: Database,
    private readonly mirror: Slot<unknown>,
  ) {}

  /** Reads both copies, and restores a lost one from the other. */
  async survey(): Promise<Survey> {
    const [primary, mirror] = await Promise.all([this.readPrimary(), inspect(() => this.mirror.get())]);
    const either = (state: Copy['state']): boolean => primary.state === state || mirror.state === state;
    if (primary.state === 'intact') {
      if (mirror.state === 'intact' && mirror.vault.revision > primary.vault.revision) {
        return { candidates: [mirror.vault, primary.vault] };
      }
      const agrees = mirror.state === 'intact' && mirror.vault.checksum === primary.vault.checksum;
      // A mirror that cannot be understood is left alone, and is no reason to lock the user out.
      if (!agrees && mirror.state !== 'unreadable' && mirror.state !== 'newer')
        await this.mirror.set(primary.vault).catch(() => undefined);
      return { candidates: [primary.vault] };
    }
    if (either('newer')) return { candidates: [], absence: 'newer' };
    if (mirror.state === 'intact') {
      if (primary.state !== 'unreadable')
        await this.restorePrimary(mirror.vault, primary).catch(() => undefined);
      return { candidates: [mirror.vault] };
    }
    if (either('unreadable')) return { candidates: [], absence: 'unreadable' };
    // Accounts without a vault mean that there was one. That must never look like a fresh install.
    const hadVault = either('damaged') || (await this.database.state('accounts')).length > 0;
    return { candidates: [], absence: hadVault ? 'damaged' : 'none' };
  }

  private readPrimary(): Promise<Copy> {
    return inspect(async () => (await this.database.open()).get('vault', 'current'));
  }

  /** After a failed read, the copy that opened may be an old mirror, which must not replace the primary. */
  private async checkNothingNewer({ revision }: Sealed): Promise<void> {
    const primary = await this.readPrimary();
    if (primary.state === 'unreadable' || (primary.state === 'intact' && primary.vault.revision > revision)) {
      throw new WalletError(ErrorCode.Internal, 'The wallet could not read its storage. Try again.');
    }
  }

  private restorePrimary(vault: Sealed, lost: Copy): Promise<void> {
    return this.database.write(['vault'], async (write) => {
      if (lost.state === 'damaged') await write.objectStore('vault').put(lost.stored, 'set-aside');
      await write.objectStore('vault').put(vault, 'current');
    });
  }

  /** Keeps a newer copy that did not open, unless it is just one write that was cut off. */
  async setAside(unopened: Sealed, opened: Sealed): Promise<void> {
    if (unopened.revision === opened.revision + 1) return;
    await this.database.write(['vault'], (write) => write.objectStore('vault').put(unopened, 'set-aside'));
  }

  /** Succeeds only when both copies are written. `alongside` joins the primary's transaction. */
  async write(
    vault: Sealed,
    previous: Sealed | undefined,
    accounts: PublicAccount[],
    alongside?: (write: Write) => Promise<void>,
  ): Promise<void> {
    if (previous) await this.checkNothingNewer(previous);
    try {
      await this.mirror.set(vault);
      await this.database.write(['vault', 'state'], async (write) => {
        await write.objectStore('vault').put(vault, 'current');
        await write.objectStore('state').put(accounts, 'accounts');
        await alongside?.(write);
      });
    } catch (error) {
      // The user is told that nothing changed, so the mirror must not go on to say otherwise.
      await (previous ? this.mirror.set(previous) : this.mirror.clear()).catch(() => undefined);
      throw failedWrite(error);
    }
  }

  /** Erases everything. The mirror goes first: after a cut, the primary restores it with all else whole. */
  async erase(): Promise<void> {
    await this.mirror.clear().catch((error: unknown) => Promise.reject(failedWrite(error)));
    // A site that waits to connect goes on waiting, through the set-up that follows.
    const stores: StoreName[] = ['vault', 'state', 'sites', 'activity', 'signedItems', 'statuses'];
    await this.database.write(stores, (write) =>
      Promise.all(stores.map((name) => write.objectStore(name).clear())),
    );
  }
}
