import type { Association } from '../../node/answers';
import type { Address } from '../../protocol/address';
import { toBase58 } from '../../protocol/bytes';
import { isDidType } from '../../protocol/did-types';
import { parseTrustedJson } from '../../protocol/json-text';
import type { TransactionJson } from '../../protocol/json-types';
import { REVOKE } from '../../protocol/transaction';

/** What the worker needs to know of a stored transaction, without decoding all of it. */
export interface Summary {
  /** The same for all transactions about one association. */
  association: string;
  sender: Address;
  recipient: string;
  isRevoke: boolean;
  isDid: boolean;
  timestamp: number;
  /** 0 for never. */
  expires: number;
}

export function summarise(json: string): Summary {
  const fields = parseTrustedJson(json) as TransactionJson;
  const { sender, recipient, associationType, subject = '' } = fields;
  return {
    association: [sender, recipient, associationType, subject].join('/'),
    sender: sender as Address,
    recipient,
    isRevoke: fields.type === REVOKE,
    isDid: isDidType(Number(associationType)),
    timestamp: Number(fields.timestamp),
    expires: Number(fields.expires ?? 0),
  };
}

/** As `Summary.association`, for what a node lists. */
export function associationOf({ sender, recipient, associationType, subject }: Association): string {
  return [sender, recipient, associationType, toBase58(subject)].join('/');
}
