import { sha256 } from '@noble/hashes/sha2.js';
import type { SetAsideCopy, VaultStatus } from '../../messages/vault';
import { toHex, toUtf8 } from '../../protocol/bytes';
import { ErrorCode, FieldError, WalletError } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import type { PublicAccount } from '../../vault/accounts';
import { VaultError } from '../../vault/errors';
import { hasSameKey, readSealed, type Sealed } from '../../vault/sealed';
import { type Database, failedWrite } from '../storage/database';
import { SESSION_STORES } from '../storage/session';
import type { Slot } from '../storage/slot';
import type { Write } from '../storage/write';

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

/** Format 1 kept one copy, under this very key. */
const SET_ASIDE = 'set-aside';

/** Under a key of its own, so that no copy ever replaces another. */
async function putAside(write: Write, copy: unknown): Promise<void> {
  const digest = toHex(sha256(toUtf8(JSON.stringify(copy))));
  await write.objectStore('vault').put(copy, `${SET_ASIDE} ${digest.slice(0, 16)}`);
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

  private readBoth(): Promise<[primary: Copy, mirror: Copy]> {
    return Promise.all([this.readPrimary(), inspect(() => this.mirror.get())]);
  }

  async survey(): Promise<Survey> {
    const [primary, mirror] = await this.readBoth();
    const either = (state: Copy['state']): boolean => primary.state === state || mirror.state === state;
    if (primary.state === 'intact') {
      const isNewer = mirror.state === 'intact' && mirror.vault.revision > primary.vault.revision;
      return { candidates: isNewer ? [mirror.vault, primary.vault] : [primary.vault] };
    }
    if (either('newer')) return { candidates: [], absence: 'newer' };
    if (mirror.state === 'intact') return { candidates: [mirror.vault] };
    if (either('unreadable')) return { candidates: [], absence: 'unreadable' };
    // Accounts without a vault mean that there was one. That must never look like a fresh install.
    const hadVault = either('damaged') || (await this.database.state('accounts')).length > 0;
    return { candidates: [], absence: hadVault ? 'damaged' : 'none' };
  }

  /** Restores a lost copy from the other. One that cannot be read or understood is left alone. */
  async restoreLost(): Promise<void> {
    const [primary, mirror] = await this.readBoth();
    if (primary.state === 'intact') {
      if (mirror.state === 'unreadable' || mirror.state === 'newer') return;
      if (mirror.state === 'intact') {
        const { revision, checksum } = mirror.vault;
        if (revision > primary.vault.revision || checksum === primary.vault.checksum) return;
        // An older copy under the same key holds only what the user has since removed.
        if (!hasSameKey(mirror.vault, primary.vault)) await this.keep(mirror.vault);
      }
      await this.mirror.set(primary.vault);
    } else if (mirror.state === 'intact' && (primary.state === 'missing' || primary.state === 'damaged')) {
      await this.database.write(['vault'], async (write) => {
        if (primary.state === 'damaged') await putAside(write, primary.stored);
        await write.objectStore('vault').put(mirror.vault, 'current');
      });
    }
  }

  private readPrimary(): Promise<Copy> {
    return inspect(async () => (await this.database.open()).get('vault', 'current'));
  }

  /** After a failed read, the copy that opened may be an old mirror, which must not replace the primary. */
  private async checkNothingNewer({ revision }: Sealed): Promise<void> {
    const primary = await this.readPrimary();
    if (primary.state === 'unreadable' || (primary.state === 'intact' && primary.vault.revision > revision)) {
      throw new WalletError(ErrorCode.Internal, msg('The wallet could not read its storage. Try again.'));
    }
  }

  private keep(copy: unknown): Promise<void> {
    return this.database.write(['vault'], (write) => putAside(write, copy));
  }

  /** Keeps a newer copy that did not open, unless it is just one write that was cut off. */
  async setAside(unopened: Sealed, opened: Sealed): Promise<void> {
    if (unopened.revision !== opened.revision + 1) await this.keep(unopened);
  }

  /** Before a restored copy takes their place. */
  async setAsideDamaged(): Promise<void> {
    for (const copy of await this.readBoth()) if (copy.state === 'damaged') await this.keep(copy.stored);
  }

  async listSetAside(): Promise<SetAsideCopy[]> {
    const database = await this.database.open();
    const keys = (await database.getAllKeys('vault')).filter((key) => key.startsWith(SET_ASIDE));
    return Promise.all(
      keys.map(async (key) => ({
        key,
        isWhole: (await inspect(() => database.get('vault', key))).state === 'intact',
      })),
    );
  }

  async readSetAside(key: string): Promise<string> {
    const copy = key.startsWith(SET_ASIDE) ? await (await this.database.open()).get('vault', key) : undefined;
    if (copy === undefined) throw new FieldError('key', msg('is not in this wallet'));
    return JSON.stringify(copy);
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
      await this.database.write(['vault', 'state', 'openings'], async (write) => {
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
    const stores = [...(await this.database.open()).objectStoreNames].filter(
      (name) => !SESSION_STORES.includes(name),
    );
    await this.database.write(stores, (write) =>
      Promise.all(stores.map((name) => write.objectStore(name).clear())),
    );
  }
}
