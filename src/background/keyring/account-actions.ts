import type { ParamsOf, ResultOf } from '../../messages/wallet';
import { FieldError } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import {
  findAccount,
  markBackedUp,
  mergeAccounts,
  nextFromPhrase,
  type VaultAccount,
} from '../../vault/accounts';
import { writeBackup } from '../../vault/backup';
import { mergeNames } from '../../vault/names';
import { type Issuers, keepIssuerRecords } from '../issuer/issuers';
import { keepOpenings } from '../openings';
import type { Sites } from '../sites';
import type { Database } from '../storage/database';
import { EMPTY_STATE, together, updateState, type Write } from '../storage/write';
import type { Keyring } from './keyring';

/** What a backup holds beside its accounts. */
async function addFromBackup(
  write: Write,
  { names, openings = [], issuers = {} }: ParamsOf<'accounts.add'>,
): Promise<void> {
  if (names) await updateState(write, 'names', (existing) => mergeNames(existing, names));
  await together(keepOpenings(openings), keepIssuerRecords(issuers)).work(write);
}

/** What the user can do with the accounts in the vault. */
export class AccountActions {
  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly sites: Sites,
    private readonly issuers: Issuers,
  ) {}

  createWallet({ password, ...additions }: ParamsOf<'vault.create'>): Promise<void> {
    return this.keyring.create(password, mergeAccounts([], additions.accounts), (write) =>
      addFromBackup(write, additions),
    );
  }

  add(additions: ParamsOf<'accounts.add'>): Promise<void> {
    return this.keyring.change(
      (existing) => mergeAccounts(existing, additions.accounts),
      (write) => addFromBackup(write, additions),
    );
  }

  addFromPhrase(publicKey: string): Promise<void> {
    return this.keyring.change((accounts) => {
      const next = nextFromPhrase(accounts, findAccount(accounts, publicKey));
      if (!next) throw new FieldError('account', msg('came from a private key, so it has no phrase'));
      return mergeAccounts(accounts, [next]);
    });
  }

  rename(publicKey: string, name: string): Promise<void> {
    return this.keyring.change((accounts) => {
      const renamed = findAccount(accounts, publicKey);
      return accounts.map((account) => (account === renamed ? { ...account, name } : account));
    });
  }

  markBackedUp(publicKeys: string[]): Promise<void> {
    return this.keyring.change((accounts) => markBackedUp(accounts, publicKeys));
  }

  async remove(publicKey: string, password: string): Promise<void> {
    const without = (accounts: VaultAccount[]): VaultAccount[] => {
      const removed = findAccount(accounts, publicKey);
      if (accounts.length === 1)
        throw new FieldError('account', msg('is the only one; erase the wallet to remove it'));
      return accounts.filter((account) => account !== removed);
    };
    without(await this.keyring.accounts(password));
    // Sites go first: after a cut, a site that lost its connection is better than one that regains it.
    await this.sites.disconnectAll(({ account }) => account === publicKey);
    await this.keyring.change(without);
  }

  async writeBackup(password: string): Promise<ResultOf<'backup.write'>> {
    const accounts = (await this.keyring.accounts(password)).map((account) => ({
      ...account,
      backedUp: true,
    }));
    // With the database lost, a backup from the mirror is the way out. It does without the rest, and says so.
    const [names, openings, issuers] = await Promise.all([
      this.database.state('names').catch(() => undefined),
      this.database
        .open()
        .then((database) => database.getAll('openings'))
        .catch(() => undefined),
      this.issuers.all().catch(() => undefined),
    ]);
    return {
      text: await writeBackup({ accounts, names: names ?? EMPTY_STATE.names, openings, issuers }, password),
      isWhole: Boolean(names && openings && issuers),
    };
  }
}
