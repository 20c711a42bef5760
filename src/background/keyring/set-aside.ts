import { sha256 } from '@noble/hashes/sha2.js';
import type { SetAsideCopy } from '../../messages/vault';
import { toHex, toUtf8 } from '../../protocol/bytes';
import { ErrorCode, WalletError } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import type { Database } from '../storage/database';
import type { Write } from '../storage/write';
import { inspect } from './copy';

/** Format 1 kept one copy, under this very key. */
const PREFIX = 'set-aside';

/** Copies of the vault that had to make way. Each has a key of its own, so none ever replaces another. */
export class SetAside {
  constructor(private readonly database: Database) {}

  keep(stored: unknown): Promise<void> {
    const digest = toHex(sha256(toUtf8(JSON.stringify(stored))));
    return this.database.write(['vault'], async (write) => {
      await write.objectStore('vault').put(stored, `${PREFIX} ${digest.slice(0, 16)}`);
    });
  }

  async list(): Promise<SetAsideCopy[]> {
    const database = await this.database.open();
    const keys = (await database.getAllKeys('vault')).filter((key) => key.startsWith(PREFIX));
    return Promise.all(
      keys.map(async (key) => ({
        key,
        isWhole: (await inspect(() => database.get('vault', key))).state === 'intact',
      })),
    );
  }

  async read(key: string): Promise<unknown> {
    const stored = key.startsWith(PREFIX) ? await (await this.database.open()).get('vault', key) : undefined;
    if (stored === undefined)
      throw new WalletError(ErrorCode.InvalidInput, msg('This copy is no longer in the wallet.'));
    return stored;
  }

  async delete(key: string): Promise<void> {
    await this.database.write(['vault'], (write) => dropCopy(write, key));
  }
}

export async function dropCopy(write: Write, key: string): Promise<void> {
  if (key.startsWith(PREFIX)) await write.objectStore('vault').delete(key);
}
