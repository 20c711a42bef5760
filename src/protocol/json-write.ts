import { addressOf } from './address';
import { toBase58, toBase64 } from './bytes';
import { FieldError } from './errors';
import { stringifyJson } from './json-text';
import type { DataEntryJson, Int64Json, Signed, TransactionJson } from './json-types';
import { msg } from './msg';
import { type DataEntry, ISSUE, senderOf, type SignedTransaction, type Transaction } from './transaction';

type WriteInteger = (value: bigint) => Int64Json | bigint;

export function integerToJson(value: bigint): Int64Json {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value.toString();
}

function writeEntry({ key, type, value }: DataEntry, integer: WriteInteger): object {
  if (type === 'binary') return { key, type, value: `base64:${toBase64(value)}` };
  return { key, type, value: type === 'integer' ? integer(value) : value };
}

export function entryToJson(entry: DataEntry): DataEntryJson {
  return writeEntry(entry, integerToJson) as DataEntryJson;
}

export function checkExpressibleInJson(transaction: Transaction): void {
  if (transaction.flagsEmptySubject) {
    throw new FieldError('subject', msg("is flagged but empty, which the node's JSON cannot express"));
  }
}

function write({ transaction, sponsor, proofs }: SignedTransaction, integer: WriteInteger): object {
  checkExpressibleInJson(transaction);
  const issue = transaction.type === ISSUE ? transaction : undefined;
  return {
    type: transaction.type,
    version: transaction.version,
    sender: senderOf(transaction),
    senderKeyType: transaction.senderKeyType,
    senderPublicKey: toBase58(transaction.senderPublicKey),
    fee: integer(transaction.fee),
    timestamp: integer(transaction.timestamp),
    associationType: integer(transaction.associationType),
    recipient: transaction.recipient,
    ...(issue?.expires ? { expires: integer(issue.expires) } : {}),
    ...(transaction.subject.length > 0 ? { subject: toBase58(transaction.subject) } : {}),
    ...(issue?.data.length ? { data: issue.data.map((entry) => writeEntry(entry, integer)) } : {}),
    ...(sponsor && {
      sponsor: addressOf(sponsor.publicKey, transaction.networkId),
      sponsorKeyType: sponsor.keyType,
      sponsorPublicKey: toBase58(sponsor.publicKey),
    }),
    proofs: proofs.map(toBase58),
  };
}

export function toJson(signed: SignedTransaction): TransactionJson {
  return write(signed, integerToJson) as TransactionJson;
}

/** The transaction as an object and as the text for a node, which differ only in integers beyond 2^53. */
export function toSigned(id: string, signed: SignedTransaction): Signed {
  const beyondSafe: bigint[] = [];
  const transaction = write(signed, (value) => {
    const json = integerToJson(value);
    if (typeof json === 'string') beyondSafe.push(value);
    return json;
  }) as TransactionJson;
  const json = beyondSafe.length > 0 ? stringifyJson(write(signed, BigInt)) : JSON.stringify(transaction);
  return { id, transaction, json };
}

/** Adds a proof without writing the rest again. `proofs` is the last field of the text. */
export function withProof({ id, transaction, json }: Signed, signature: Uint8Array): Signed {
  const proof = toBase58(signature);
  const comma = transaction.proofs.length > 0 ? ',' : '';
  return {
    id,
    transaction: { ...transaction, proofs: [...transaction.proofs, proof] },
    json: `${json.slice(0, -']}'.length)}${comma}"${proof}"]}`,
  };
}
