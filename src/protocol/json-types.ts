import type { KeyType } from './key-types';

/** A 64-bit integer as input: a safe integer, a bigint or decimal text. */
export type Int64 = number | bigint | string;

/** A 64-bit integer as output: a number, or decimal text beyond 2^53. */
export type Int64Json = number | string;

export type DataEntryRequest =
  | { key: string; type: 'integer'; value: Int64 }
  | { key: string; type: 'boolean'; value: boolean }
  | { key: string; type: 'binary'; value: string | Uint8Array }
  | { key: string; type: 'string'; value: string };

/** What a dApp asks for. The wallet fills in the version, the sender, the timestamp and the fee. */
export interface TransactionRequest {
  /** 16 issues an association and 17 revokes it. */
  type: 16 | 17;
  recipient: string;
  associationType: Int64;
  /** Base58 text, or the bytes themselves. */
  subject?: string | Uint8Array | null;
  /** Milliseconds since 1970. */
  expires?: Int64 | Date | null;
  data?: DataEntryRequest[] | null;
  version?: 1 | 3 | 4 | null;
  timestamp?: Int64 | null;
  /** In 10^-8 LTO. */
  fee?: Int64 | null;
  sender?: string | null;
  senderKeyType?: KeyType | null;
  senderPublicKey?: string | null;
}

export type DataEntryJson =
  | { key: string; type: 'integer'; value: Int64Json }
  | { key: string; type: 'boolean'; value: boolean }
  | { key: string; type: 'binary' | 'string'; value: string };

/** A transaction in the node's JSON. Keys, the subject and proofs are base58. */
export interface TransactionJson {
  type: 16 | 17;
  version: 1 | 3 | 4;
  sender: string;
  senderKeyType: KeyType;
  senderPublicKey: string;
  fee: Int64Json;
  timestamp: Int64Json;
  associationType: Int64Json;
  recipient: string;
  expires?: Int64Json;
  subject?: string;
  data?: DataEntryJson[];
  sponsor?: string;
  sponsorKeyType?: KeyType;
  sponsorPublicKey?: string;
  proofs: string[];
}

export interface Signed {
  id: string;
  transaction: TransactionJson;
  /** The exact text to POST to a node. */
  json: string;
}
