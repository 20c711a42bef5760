import bs58 from 'bs58';
import { isInteger, parse } from 'lossless-json';
import { deriveAddress, requireAddress } from './addresses';
import { invalid, wrongJson } from './refusal';
import { KEY_TYPES, type Signer } from './signatures';
import { type Entry, ISSUE, REVOKE, type Transaction } from './transaction';

type JsonObject = Record<string, unknown>;

/** Room for a subject that is too long, so that its own rule refuses it, but base58 is quadratic. */
const MAX_BASE58_LENGTH = 1000;
const BASE64 = /^(?:base64:)?([A-Za-z0-9+/]*={0,2})$/;

function parseExactly(json: string): unknown {
  try {
    return parse(json, null, (digits) => (isInteger(digits) ? BigInt(digits) : Number(digits)));
  } catch {
    throw wrongJson();
  }
}

function object(value: unknown): JsonObject {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw wrongJson();
  return value as JsonObject;
}

function list(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw wrongJson();
  return value;
}

function text(value: unknown): string {
  if (typeof value !== 'string') throw wrongJson();
  return value;
}

/** Only a bare number will do: digits in quotes are refused. */
function long(value: unknown): bigint {
  if (typeof value !== 'bigint' || BigInt.asIntN(64, value) !== value) throw wrongJson();
  return value;
}

function base58(value: unknown): Uint8Array {
  const bytes = text(value).length <= MAX_BASE58_LENGTH ? bs58.decodeUnsafe(text(value)) : undefined;
  if (!bytes) throw wrongJson();
  return bytes;
}

function entry(json: unknown): Entry {
  const { type, value, key: givenKey } = object(json);
  const key = text(givenKey);
  if (type === 'integer') return { key, type, value: long(value) };
  if (type === 'string') return { key, type, value: text(value) };
  if (type === 'boolean' && typeof value === 'boolean') return { key, type, value };
  const encoded = BASE64.exec(text(value))?.[1];
  if (type !== 'binary' || encoded === undefined) throw wrongJson();
  return { key, type, value: Buffer.from(encoded, 'base64') };
}

function signer(givenKeyType: unknown, givenKey: unknown, networkId: string): Signer {
  const name = text(givenKeyType ?? 'ed25519').toLowerCase();
  if (!Object.hasOwn(KEY_TYPES, name)) throw invalid(`Unknown key type ${name}`);
  const keyType = name as Signer['keyType'];
  const publicKey = base58(givenKey);
  if (publicKey.length !== KEY_TYPES[keyType].length) throw invalid(`Invalid ${keyType} public key`);
  return { keyType, publicKey, address: deriveAddress(publicKey, networkId) };
}

/** Like the node, it passes over every field that it does not know, `hash` among them. */
export function readBroadcast(posted: string, networkId: string): Transaction {
  const json = object(parseExactly(posted));
  const type = Number(long(json.type));
  if (type !== ISSUE && type !== REVOKE) throw invalid('UnsupportedTransactionType');
  const issueOnly: JsonObject = type === ISSUE ? json : {};
  return {
    type,
    version: Number(long(json.version)),
    sender: signer(json.senderKeyType, json.senderPublicKey, networkId),
    sponsor:
      json.sponsorPublicKey == null
        ? undefined
        : signer(json.sponsorKeyType, json.sponsorPublicKey, networkId),
    fee: long(json.fee),
    timestamp: long(json.timestamp),
    associationType: long(json.associationType),
    recipient: requireAddress(text(json.recipient), networkId),
    expires: long(issueOnly.expires ?? 0n),
    subject: base58(json.subject ?? ''),
    data: list(issueOnly.data ?? []).map(entry),
    proofs: list(json.proofs ?? []).map(base58),
  };
}
