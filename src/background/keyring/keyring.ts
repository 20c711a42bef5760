import type { VaultStatus } from '../../messages/views';
import { ErrorCode, WalletError } from '../../protocol/errors';
import { publicAccounts, type VaultAccount, vaultContentsSchema } from '../../vault/accounts';
import { VaultError } from '../../vault/errors';
import { damaged, newSeal, type Seal, seal, type Sealed, unseal, unwrapKey } from '../../vault/sealed';
import { createSerial } from '../serial';
import type { Database, Write } from '../storage/database';
import type { AutoLock } from './auto-lock';
import type { VaultCopies } from './copies';

const KIND = 'liaison-vault';

interface Opened {
  vault: Sealed;
  key: Uint8Array;
  accounts: VaultAccount[];
}

type ExtraWrite = (write: Write) => Promise<void>;

/** The only door to the secrets. Every operation reads the stored vault afresh, one at a time. */
export class Keyring {
  private readonly serial = createSerial();

  constructor(
    private readonly database: Database,
    private readonly copies: VaultCopies,
    private readonly autoLock: AutoLock,
  ) {}

  status(): Promise<VaultStatus> {
    return this.serial(async () => {
      const [{ candidates, absence }, key] = await Promise.all([this.copies.survey(), this.autoLock.key()]);
      if (absence) return absence;
      return key && (await this.open(candidates, () => key)) ? 'unlocked' : 'locked';
    });
  }

  create(password: string, accounts: VaultAccount[], alongside?: ExtraWrite): Promise<void> {
    return this.serial(async () => {
      if ((await this.copies.survey()).absence !== 'none') {
        throw new WalletError(
          ErrorCode.InvalidInput,
          'A wallet already exists here, and it was left as it is.',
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
        throw new VaultError('newer', 'This wallet is from a newer Liaison, and it was left as it is.');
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
    const fresh = await newSeal(KIND, password);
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
    const [{ candidates }, key] = await Promise.all([this.copies.survey(), this.autoLock.key()]);
    const opened = key && (await this.open(candidates, () => key));
    if (!opened) throw new WalletError(ErrorCode.Unauthorized, 'The wallet is locked.');
    return opened;
  }

  private async openWithPassword(password: string): Promise<Opened> {
    const { candidates } = await this.copies.survey();
    if (candidates.length === 0) throw new VaultError('damaged', 'There is no vault that can be opened.');
    const unwrapped: Sealed[] = [];
    const opened = await this.open(candidates, async (vault) => {
      const key = await unwrapKey(vault, password);
      if (key) unwrapped.push(vault);
      return key;
    });
    if (opened) return opened;
    throw unwrapped.length > 0
      ? damaged(KIND, 'it was changed outside the wallet')
      : new VaultError('wrong-password', 'Wrong password.');
  }

  private async open(
    candidates: Sealed[],
    keyFor: (vault: Sealed) => Promise<Uint8Array | undefined> | Uint8Array,
  ): Promise<Opened | undefined> {
    for (const vault of candidates) {
      const key = await keyFor(vault);
      const contents = key && (await unseal(vault, key, vaultContentsSchema));
      if (!contents) continue;
      const opened = { vault, key, accounts: contents.accounts };
      // A failed repair must not lock the user out. The next opening tries again.
      await this.repair(opened, candidates).catch(() => undefined);
      return opened;
    }
    return undefined;
  }

  /** Makes both copies, and the public list of accounts, agree with the copy that opened. */
  private async repair({ vault, accounts }: Opened, [newest, older]: Sealed[]): Promise<void> {
    const listed = publicAccounts(accounts);
    if (!older && JSON.stringify(await this.database.state('accounts')) === JSON.stringify(listed)) return;
    if (newest && newest !== vault) await this.copies.setAside(newest, vault);
    await this.copies.write(vault, vault, listed);
  }
}
