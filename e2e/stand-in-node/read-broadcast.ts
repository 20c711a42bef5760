import bs58 from 'bs58';
import { deriveAddress, requireAddress } from './addresses';
import { JsonField } from './json-field';
import { invalid, invalidAddress } from './refusal';
import { KEY_TYPES, type Signer } from './signatures';
import { ANCHOR, type Entry, type Envelope, ISSUE, REVOKE, type Transaction } from './transaction';

const BASE64 = /^(?:base64:)?([A-Za-z0-9+/]*={0,2})$/;
const MAX_KEY_TEXT_LENGTH = 46;

function readEntry(json: JsonField): Entry {
  const key = json.field('key').text();
  const type = json.field('type').text();
  const given = json.field('value');
  if (type === 'integer') return { key, type, value: given.long() };
  if (type === 'string') return { key, type, value: given.text() };
  if (type === 'boolean') {
    if (typeof given.value !== 'boolean') throw json.refusal('value is missing or not a boolean value');
    return { key, type, value: given.value };
  }
  if (type !== 'binary') throw json.refusal(`unknown type ${type}`);
  const encoded = BASE64.exec(given.text())?.[1];
  if (encoded === undefined) throw json.refusal('Illegal base64 character');
  return { key, type, value: Buffer.from(encoded, 'base64') };
}

function readSigner(json: JsonField, role: 'sender' | 'sponsor', networkId: string): Signer | undefined {
  const key = json.optional(`${role}PublicKey`)?.text();
  if (key === undefined) return undefined;
  const name = json.optional(`${role}KeyType`)?.text() ?? 'ed25519';
  if (!Object.hasOwn(KEY_TYPES, name.toLowerCase()))
    throw invalid(`InvalidPublicKey(Unknown key type '${name}')`);
  const keyType = name.toLowerCase() as Signer['keyType'];
  const publicKey = key.length <= MAX_KEY_TEXT_LENGTH ? bs58.decodeUnsafe(key) : undefined;
  if (publicKey?.length !== KEY_TYPES[keyType].length) throw invalidAddress();
  const address = deriveAddress(publicKey, networkId);
  if ((json.optional(role)?.text() ?? address) !== address) {
    throw invalid(`InvalidPublicKey(${role}PublicKey doesn't match ${role} address)`);
  }
  return { keyType, publicKey, address };
}

function readEnvelope(json: JsonField, latestVersion: number, networkId: string): Envelope {
  const sender = readSigner(json, 'sender', networkId);
  if (!sender) throw invalid('InvalidPublicKey(missing senderPublicKey)');
  return {
    version: Number(json.optional('version')?.long() ?? latestVersion),
    sender,
    sponsor: readSigner(json, 'sponsor', networkId),
    fee: json.field('fee').long(),
    timestamp: json.optional('timestamp')?.long() ?? 0n,
    proofs: (json.optional('proofs')?.list() ?? []).map((proof) => proof.base58()),
  };
}

/** Like the node, it passes over every field that it does not know, `hash` among them. */
export function readBroadcast(posted: string, networkId: string): Transaction {
  const json = JsonField.parse(posted);
  const type = Number(json.field('type').long());
  if (type === ANCHOR) {
    const anchors = json.field('anchors').list();
    return { type, ...readEnvelope(json, 3, networkId), anchors: anchors.map((hash) => hash.base58()) };
  }
  if (type !== ISSUE && type !== REVOKE) throw invalid(`Bad transaction type (${type})`);
  const issue = type === ISSUE ? json : undefined;
  return {
    type,
    ...readEnvelope(json, 4, networkId),
    associationType: (json.optional('associationType') ?? json.field('assocType')).long(),
    recipient: requireAddress((json.optional('recipient') ?? json.field('party')).text(), networkId),
    expires: issue?.optional('expires')?.long(),
    subject: json.optional('subject')?.base58() ?? new Uint8Array(),
    data: issue?.optional('data')?.list().map(readEntry) ?? [],
  };
}
