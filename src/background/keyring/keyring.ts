import pLimit from 'p-limit';
import type { VaultStatus } from '../../messages/vault';
import { ErrorCode, WalletError } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import { mergeAccounts, publicAccounts, type VaultAccount } from '../../vault/accounts';
import { VaultError } from '../../vault/errors';
import { type Opened, openFirst, openWithPassword, VAULT_KIND } from '../../vault/open';
import { newSeal, readSealed, type Seal, seal, type Sealed } from '../../vault/sealed';
import type { Database } from '../storage/database';
import type { Write } from '../storage/write';
import type { AutoLock } from './auto-lock';
import type { VaultCopies } from './copies';

type ExtraWrite = (write: Write) => Promise<void>;

/** The only door to the secrets. Every operation reads the stored vault afresh, one at a time. */
export class Keyring {
  private readonly serial = pLimit(1);

  constructor(
    private readonly database: Database,
    private readonly copies: VaultCopies,
    private readonly autoLock: AutoLock,
  ) {}

  status(): Promise<VaultStatus> {
    return this.serial(async () => {
      const [{ candidates, absence }, key] = await Promise.all([this.copies.survey(), this.autoLock.key()]);
      if (absence) return absence;
      return key && (await openFirst(candidates, () => key)) ? 'unlocked' : 'locked';
    });
  }

  /** Mends what a fault or a cut left: a lost copy and, while unlocked, copies that differ. */
  repair(): Promise<void> {
    return this.serial(async () => {
      await this.autoLock.lockIfDue();
      await this.openWithHeldKey();
    }).catch(() => undefined);
  }

  lockIfDue(): Promise<void> {
    return this.serial(() => this.autoLock.lockIfDue());
  }

  /** Adds the accounts of a copy that was set aside. Where no vault is whole, that copy's password makes the new one. */
  restoreCopy(copyKey: string, password: string): Promise<void> {
    return this.serial(async () => {
      const copy = readSealed(JSON.parse(await this.copies.readSetAside(copyKey)), VAULT_KIND);
      const { accounts } = await openWithPassword([copy], password);
      const { absence } = await this.copies.survey();
      if (absence === 'damaged' || absence === 'none') {
        await this.copies.setAsideDamaged();
        return this.sealAnew(password, accounts);
      }
      const current = await this.openWithHeldKey();
      await this.save(
        mergeAccounts(current.accounts, accounts),
        { ...current.vault, key: current.key },
        current.vault,
      );
    });
  }

  create(password: string, accounts: VaultAccount[], alongside?: ExtraWrite): Promise<void> {
    return this.serial(async () => {
      if ((await this.copies.survey()).absence !== 'none') {
        throw new WalletError(
          ErrorCode.InvalidInput,
          msg('A wallet already exists here, and it was left as it is.'),
        );
      }
      await this.sealAnew(password, accounts, undefined, alongside);
    });
  }

  unlock(password: string): Promise<void> {
    return this.serial(async () => this.autoLock.hold((await this.openWithPassword(password)).key));
  }

  lock(): Promise<void> {
    return this.serial(() => this.autoLock.lock());
  }

  /** Moves the deadline. Only the user's own actions lead here. */
  noteActivity(): Promise<void> {
    return this.serial(async () => {
      const key = await this.autoLock.key();
      if (key) await this.autoLock.hold(key);
    });
  }

  /** With a password, for what must not be open to whoever sits down at an unlocked wallet. */
  accounts(password?: string): Promise<VaultAccount[]> {
    return this.serial(async () => {
      const opened = await (password === undefined
        ? this.openWithHeldKey()
        : this.openWithPassword(password));
      return opened.accounts;
    });
  }

  change(change: (accounts: VaultAccount[]) => VaultAccount[], alongside?: ExtraWrite): Promise<void> {
    return this.serial(async () => {
      const { vault, key, accounts } = await this.openWithHeldKey();
      await this.save(change(accounts), { ...vault, key }, vault, alongside);
    });
  }

  changePassword(password: string, newPassword: string): Promise<void> {
    return this.serial(async () => {
      const { vault, accounts } = await this.openWithPassword(password);
      await this.sealAnew(newPassword, accounts, vault);
    });
  }

  reset(): Promise<void> {
    return this.serial(async () => {
      if ((await this.copies.survey()).absence === 'newer') {
        throw new VaultError('newer', msg('This wallet is from a newer Liaison, and it was left as it is.'));
      }
      await this.autoLock.lock();
      await this.copies.erase();
    });
  }

  private async sealAnew(
    password: string,
    accounts: VaultAccount[],
    previous?: Sealed,
    alongside?: ExtraWrite,
  ): Promise<void> {
    const fresh = await newSeal(VAULT_KIND, password);
    await this.save(accounts, fresh, previous, alongside);
    // The change is stored, so it must not be reported as failed. At worst the wallet is now locked.
    await this.autoLock.hold(fresh.key).catch(() => undefined);
  }

  private async save(
    accounts: VaultAccount[],
    under: Seal,
    previous?: Sealed,
    alongside?: ExtraWrite,
  ): Promise<void> {
    const vault = await seal({ accounts }, under, (previous?.revision ?? 0) + 1);
    await this.copies.write(vault, previous, publicAccounts(accounts), alongside);
  }

  private async openWithHeldKey(): Promise<Opened> {
    return this.openAndMend(async (candidates) => {
      const key = await this.autoLock.key();
      const opened = key && (await openFirst(candidates, () => key));
      if (!opened) throw new WalletError(ErrorCode.Unauthorized, msg('The wallet is locked.'));
      return opened;
    });
  }

  private openWithPassword(password: string): Promise<Opened> {
    return this.openAndMend((candidates) => openWithPassword(candidates, password));
  }

  /** A failed repair must not lock the user out. The next opening tries again. */
  private async openAndMend(open: (candidates: Sealed[]) => Promise<Opened>): Promise<Opened> {
    await this.copies.restoreLost().catch(() => undefined);
    const { candidates } = await this.copies.survey();
    const opened = await open(candidates);
    await this.agreeWith(opened, candidates).catch(() => undefined);
    return opened;
  }

  /** Makes both copies, and the public list of accounts, agree with the copy that opened. */
  private async agreeWith({ vault, accounts }: Opened, [newest, older]: Sealed[]): Promise<void> {
    const listed = publicAccounts(accounts);
    if (!older && JSON.stringify(await this.database.state('accounts')) === JSON.stringify(listed)) return;
    if (newest && newest !== vault) await this.copies.setAside(newest, vault);
    await this.copies.write(vault, vault, listed);
  }
}
