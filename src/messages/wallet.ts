// What the wallet's own pages may call. No content script reaches any of it.
import * as v from 'valibot';
import type { AccountSource } from '../vault/account-source';
import { newAccountSchema } from '../vault/accounts';
import type { Backup } from '../vault/backup';
import { nameSchema, namesSchema } from '../vault/names';
import { MAX_TRANSACTIONS } from './limits';
import type { Answer } from './page';
import type { ActivityEntry, ActivityItem, QueueView, WalletState } from './views';

const text = v.pipe(v.string(), v.maxLength(2048, 'is too long'));
const whole = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const additions = {
  accounts: v.pipe(v.array(newAccountSchema), v.minLength(1), v.maxLength(1000)),
  names: v.optional(namesSchema),
};

/** Each method's parameters. An `account` is a public key in base58. */
export const walletMethods = {
  'wallet.state': {},

  'vault.create': { password: text, ...additions },
  'vault.unlock': { password: text },
  'vault.lock': {},
  'vault.noteActivity': {},
  'vault.changePassword': { password: text, newPassword: text },
  'vault.reset': {},

  'accounts.add': additions,
  'accounts.addFromPhrase': { account: text },
  'accounts.rename': { account: text, name: nameSchema },
  'accounts.remove': { account: text, password: text },
  'accounts.reveal': { account: text, password: text },
  'accounts.markBackedUp': { accounts: v.array(text) },

  'backup.write': { password: text },
  'backup.open': { json: v.unknown(), password: text },

  'settings.select': { account: v.optional(text), networkId: v.optional(text) },
  'settings.setAutoLock': { minutes: whole(1, 24 * 60) },
  'networks.save': { id: text, name: nameSchema, node: v.optional(text) },
  'networks.remove': { id: text },
  'networks.notePrice': { id: text, price: v.pipe(v.string(), v.regex(/^[1-9]\d{0,14}$/)) },
  'names.set': { kind: v.picklist(['addresses', 'types']), key: text, name: v.optional(nameSchema) },

  'sites.setAccount': { origin: text, account: text },
  'sites.block': { origin: text },
  'sites.forget': { origin: text },

  'queue.view': { hasContentsOf: v.optional(text) },
  'queue.focus': {},
  'queue.prepare': { id: text },
  'queue.approve': { id: text },
  'queue.connect': { id: text, account: text, useSuggestedNode: v.boolean() },
  'queue.reject': { ids: v.array(text) },
  'queue.submit': { callId: text, account: text, networkId: text, inputs: v.string(), send: v.boolean() },
  'queue.answer': { callId: text },
  'queue.forget': { callId: text },

  'activity.list': { limit: v.optional(whole(1, 1_000_000)) },
  'activity.items': { id: text },
  'activity.send': { id: text },
  'activity.check': { id: text },
  'activity.relay': {
    transactions: v.pipe(v.array(v.string()), v.minLength(1), v.maxLength(MAX_TRANSACTIONS)),
  },
} satisfies Record<string, v.ObjectEntries>;

export type WalletMethod = keyof typeof walletMethods;

type ObjectOf<Entries> = Entries extends v.ObjectEntries
  ? v.InferOutput<v.StrictObjectSchema<Entries, undefined>>
  : never;

export type ParamsOf<M extends WalletMethod> = ObjectOf<(typeof walletMethods)[M]>;

interface Results {
  'wallet.state': WalletState;
  'accounts.reveal': AccountSource;
  'backup.write': string;
  'backup.open': Backup;
  'queue.view': QueueView;
  /** Null while the request waits or is being sent. */
  'queue.answer': Answer | null;
  'activity.list': ActivityEntry[];
  'activity.items': ActivityItem[];
  /** The id of the new entry. */
  'activity.relay': string;
}

export type ResultOf<M extends WalletMethod> = M extends keyof Results ? Results[M] : unknown;
