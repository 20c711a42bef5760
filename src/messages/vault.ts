// The vault's part of what the wallet's own pages may call and see.
import * as v from 'valibot';
import { newAccountSchema } from '../vault/accounts';
import { namesSchema } from '../vault/names';
import { sealedOpeningsSchema } from '../vault/openings';

const text = v.pipe(v.string(), v.maxLength(2048, 'is too long'));

export const additions = {
  accounts: v.pipe(v.array(newAccountSchema), v.minLength(1), v.maxLength(1000)),
  names: v.optional(namesSchema),
  openings: v.optional(v.array(sealedOpeningsSchema)),
};

export const vaultMethods = {
  'vault.create': { password: text, ...additions },
  'vault.unlock': { password: text },
  'vault.lock': {},
  'vault.noteActivity': {},
  'vault.changePassword': { password: text, newPassword: text },
  'vault.reset': {},
  'vault.repair': {},
  'vault.readCopy': { key: text },
  'vault.restoreCopy': { key: text, password: text },
} satisfies Record<string, v.ObjectEntries>;

export type VaultMethod = keyof typeof vaultMethods;

export interface VaultResults {
  /** As JSON text. */
  'vault.readCopy': string;
}

export type VaultStatus = 'none' | 'locked' | 'unlocked' | 'damaged' | 'unreadable' | 'newer';

export interface SetAsideCopy {
  key: string;
  /** False when it is too damaged to try a password on. */
  isWhole: boolean;
}

export interface VaultState {
  status: VaultStatus;
  /** Copies of the vault that had to make way, and may hold a key. */
  setAside: SetAsideCopy[];
}
