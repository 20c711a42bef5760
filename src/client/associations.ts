import type { Association } from '../node/answers';
import { currentNode, standingAssociations } from '../proof/chain-word';
import { networkOf, parseAddress } from '../protocol/address';
import { toBase58 } from '../protocol/bytes';
import type { DataEntryJson, Int64, Int64Json } from '../protocol/json-types';
import { readInt64, readObject, refuseUnknownFields } from '../protocol/json-values';
import { entryToJson, integerToJson } from '../protocol/json-write';

export interface AssociationFilter {
  /** Required, since only a sender's own list is reliable. */
  sender: string;
  recipient?: string;
  associationType?: Int64;
}

/** An association that stands, with a transaction's field names. */
export interface AssociationJson {
  sender: string;
  recipient: string;
  associationType: Int64Json;
  /** Base58. */
  subject?: string;
  /** The time of the block that holds its latest issue. */
  timestamp: Int64Json;
  expires?: Int64Json;
  data: DataEntryJson[];
}

const FILTER_FIELDS = new Set(['sender', 'recipient', 'associationType']);

function associationToJson(association: Association): AssociationJson {
  const { sender, recipient, associationType, subject, timestamp, expires, data } = association;
  return {
    sender,
    recipient,
    associationType: integerToJson(associationType),
    ...(subject.length > 0 && { subject: toBase58(subject) }),
    timestamp: integerToJson(timestamp),
    ...(expires !== 0n && { expires: integerToJson(expires) }),
    data: data.map(entryToJson),
  };
}

/**
 * The sender's associations that stand now. A node that is away, stalled or on another network makes it
 * reject with code 4901, so an empty list always means that there are none.
 */
export async function getAssociations(node: string, filter: AssociationFilter): Promise<AssociationJson[]> {
  const fields = readObject(filter, 'filter');
  // A misspelt `recipient` must not match everybody.
  refuseUnknownFields(fields, FILTER_FIELDS);
  const sender = parseAddress(fields.sender, 'sender');
  const networkId = networkOf(sender);
  const recipient =
    fields.recipient == null ? undefined : parseAddress(fields.recipient, 'recipient', networkId);
  const type =
    fields.associationType == null ? undefined : readInt64(fields.associationType, 'associationType');
  const current = await currentNode(node, networkId, (...args) => fetch(...args), Date.now());
  return (await standingAssociations(current, sender))
    .filter((item) => item.recipient === (recipient ?? item.recipient))
    .filter((item) => item.associationType === (type ?? item.associationType))
    .map(associationToJson);
}
