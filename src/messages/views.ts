// What the worker shows to the wallet's own pages. Several of these are also stored as they are.
import type { PublicAccount } from '../vault/accounts';
import type { Names } from '../vault/names';

/** The worker posts on this channel after every change. Only the extension's own pages can hear it. */
export const CHANGES_CHANNEL = 'liaison:changes';

/** Stands in for a site's origin on what the user starts in the wallet itself. */
export const WALLET_ORIGIN = 'wallet';

export type VaultStatus = 'none' | 'locked' | 'unlocked' | 'damaged' | 'unreadable' | 'newer';

export interface Settings {
  autoLockMinutes: number;
  /** The public key of the account that the wallet's own pages show. A site has its own. */
  account?: string;
  /** The network that they show. Until the user picks one, it is that of the first site to connect. */
  networkId?: string;
}

export interface Network {
  id: string;
  name: string;
  node?: string;
  /** The last price that the node gave, in decimal. */
  feePrice?: string;
}

export interface Connection {
  /** The account's public key. */
  account: string;
  networkId: string;
}

export interface Site {
  origin: string;
  state: ({ kind: 'connected' } & Connection) | { kind: 'blocked' };
}

export interface WalletState {
  status: VaultStatus;
  accounts: PublicAccount[];
  settings: Settings;
  networks: Network[];
  names: Names;
  sites: Site[];
  waiting: number;
}

export type SigningTask = Connection &
  (
    | { kind: 'transactions'; batch: boolean; send: boolean }
    | { kind: 'sponsor'; senderProof: string }
    | { kind: 'sign-in' }
  );

export type Task = { kind: 'connect'; networkId: string; suggestedNode?: string } | SigningTask;

export interface WaitingRequest {
  /** Made by the worker, so that a page can never put other bytes behind an id that is on screen. */
  id: string;
  origin: string;
  task: Task;
}

export interface RequestContents {
  /** The exact bytes to sign, each in base64. */
  bodies: string[];
  /** Addresses that the user has signed for before, to spot one that only resembles them. */
  pastRecipients: string[];
}

export interface QueueView {
  /** Oldest first. */
  waiting: WaitingRequest[];
  /** Those of the first request, unless the window said that it has them. */
  contents?: RequestContents;
  /** With no request waiting: an approval whose sending the user should see. */
  watched?: ActivityEntry;
}

export type TransactionStatus =
  | { state: 'signed' }
  | { state: 'submitted' }
  | { state: 'confirmed'; height: number }
  | { state: 'refused' | 'too-old'; error?: number; message: string };

export type StatusCounts = Record<TransactionStatus['state'], number>;

/** One approval: a sign-in, or one or more transactions. */
export interface ActivityEntry extends Connection {
  id: string;
  origin: string;
  /** `relayed` was signed elsewhere, and broadcast from the inspector. */
  kind: SigningTask['kind'] | 'relayed';
  signedAt: number;
  count: number;
  /** The first transaction's JSON, or the sign-in message. */
  preview: string;
  counts: StatusCounts;
  /** Set while the wallet sends it. `call` is the call that waits for the result. */
  sending?: { startedAt: number; call?: { key: string; batch: boolean } };
  /** Why the last sending stopped before its end. */
  interruption?: string;
  /** Until when the worker looks for confirmations by itself. */
  trackUntil?: number;
}

export interface ActivityItem {
  id: string;
  json: string;
  status: TransactionStatus;
}
