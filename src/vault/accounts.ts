import * as v from 'valibot';
import { toBase58 } from '../protocol/bytes';
import { FieldError } from '../protocol/errors';
import { KEY_TYPES, type KeyType } from '../protocol/key-types';
import { msg } from '../protocol/msg';
import { type AccountSource, accountSourceSchema, keyPairOf } from './account-source';
import { nameSchema } from './names';

const vaultAccountSchema = v.strictObject({
  name: nameSchema,
  keyType: v.picklist(KEY_TYPES),
  /** In base58. It identifies the account, whose address differs from network to network. */
  publicKey: v.string(),
  source: accountSourceSchema,
  /** False while a phrase that the wallet made may exist nowhere else. */
  backedUp: v.boolean(),
});

export const vaultContentsSchema = v.strictObject({ accounts: v.array(vaultAccountSchema) });

export const newAccountSchema = v.strictObject({
  name: v.optional(nameSchema),
  source: accountSourceSchema,
  backedUp: v.boolean(),
});

export type VaultAccount = v.InferOutput<typeof vaultAccountSchema>;
export type VaultContents = v.InferOutput<typeof vaultContentsSchema>;
export type NewAccount = v.InferOutput<typeof newAccountSchema>;

/** What is known of an account while the wallet is locked. */
export interface PublicAccount {
  name: string;
  keyType: KeyType;
  publicKey: string;
  backedUp: boolean;
  /** Accounts with the same `group` come from one phrase. Absent for a bare private key. */
  phrase?: { group: number; nonce: number };
}

function phraseOf(source: AccountSource): string | undefined {
  return source.kind === 'key' ? undefined : source.phrase;
}

export function publicAccounts(accounts: readonly VaultAccount[]): PublicAccount[] {
  const phrases = [...new Set(accounts.flatMap(({ source }) => phraseOf(source) ?? []))];
  return accounts.map(({ source, ...account }) =>
    source.kind === 'key'
      ? account
      : { ...account, phrase: { group: phrases.indexOf(source.phrase) + 1, nonce: source.nonce } },
  );
}

function unusedName(accounts: readonly VaultAccount[]): string {
  for (let number = accounts.length + 1; ; number++) {
    if (!accounts.some(({ name }) => name === `Account ${number}`)) return `Account ${number}`;
  }
}

/** Confirming or saving one account's phrase covers every account that comes from it. */
export function markBackedUp(
  accounts: readonly VaultAccount[],
  publicKeys: readonly string[],
): VaultAccount[] {
  const marked = accounts.filter(({ publicKey }) => publicKeys.includes(publicKey));
  const phrases = new Set(marked.flatMap(({ source }) => phraseOf(source) ?? []));
  return accounts.map((account) =>
    marked.includes(account) || phrases.has(phraseOf(account.source) ?? '')
      ? { ...account, backedUp: true }
      : account,
  );
}

/** Adds what is new. A known account keeps its name, and gains a phrase if it had only its key. */
export function mergeAccounts(
  existing: readonly VaultAccount[],
  additions: readonly NewAccount[],
): VaultAccount[] {
  const accounts = [...existing];
  const safeElsewhere: string[] = [];
  for (const { name, source, backedUp } of additions) {
    const keyPair = keyPairOf(source);
    const publicKey = toBase58(keyPair.publicKey);
    const index = accounts.findIndex((account) => account.publicKey === publicKey);
    const known = accounts[index];
    if (!known)
      accounts.push({
        name: name ?? unusedName(accounts),
        keyType: keyPair.keyType,
        publicKey,
        source,
        backedUp,
      });
    else if (known.source.kind === 'key') accounts[index] = { ...known, source };
    if (backedUp && source.kind !== 'key') safeElsewhere.push(publicKey);
  }
  return markBackedUp(accounts, safeElsewhere);
}

/** The account of the same phrase with the lowest nonce that the wallet does not have yet. */
export function nextFromPhrase(
  accounts: readonly VaultAccount[],
  from: VaultAccount,
): NewAccount | undefined {
  if (from.source.kind === 'key') return undefined;
  for (let nonce = 0; ; nonce++) {
    const source = { ...from.source, nonce };
    const publicKey = toBase58(keyPairOf(source).publicKey);
    if (!accounts.some((account) => account.publicKey === publicKey))
      return { source, backedUp: from.backedUp };
  }
}

export function findAccount<T extends { publicKey: string }>(accounts: readonly T[], publicKey: string): T {
  const account = accounts.find((candidate) => candidate.publicKey === publicKey);
  if (!account) throw new FieldError('account', msg('is not in this wallet'));
  return account;
}
