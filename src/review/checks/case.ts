import type { SavedDescription } from '../../protocol/description';
import type { DataEntry, Transaction } from '../../protocol/transaction';
import type { Effect } from '../effect';
import type { ChainFacts } from '../facts';
import type { Finding } from '../finding';
import type { IdentityEvent } from '../identity';
import type { Earlier } from '../identity-past';
import type { LookAlikes } from '../look-alike';

/** All that is known when a request is reviewed. */
export interface Knowledge {
  now: number;
  /** When the request arrived, which is the date that the wallet gives it. */
  askedAt: number;
  origin: string;
  /** False when the user only pays for the statement of an account outside this wallet. */
  isOwn: boolean;
  /** Whether the wallet sends it, and so keeps the order. */
  sends: boolean;
  feePrice: bigint;
  /** The closest first. Never those who merely sent something: that is how a look-alike gets planted. */
  knownAddresses: readonly string[];
  /** Oldest first. */
  earlier: readonly Earlier[];
  describe: (associationType: bigint) => SavedDescription | undefined;
  /** Gives data with its private fields opened. */
  reveal: (data: readonly DataEntry[]) => readonly DataEntry[];
  chain: ChainFacts;
}

/** One transaction of a request, and what came before it. */
export interface Case {
  transaction: Transaction;
  knowledge: Knowledge;
  feeUnits: bigint;
  lookAlikes: LookAlikes;
  effect?: Effect;
  /** A node has this very transaction already. */
  isRepeated: boolean;
  /** The last about the same association: an item of this request, with its index, or one on its way. */
  before?: { transaction: Transaction; index?: number };
  /** The grants and revokes to its recipient so far. */
  identity: readonly IdentityEvent[];
}

export type Check = (known: Case) => Finding | false | undefined;
