import { type Address, addressOf, networkOf } from '../protocol/address';
import { toBase58, toUtf8 } from '../protocol/bytes';
import { FieldError } from '../protocol/errors';
import { parseJson } from '../protocol/json-text';
import {
  readBase58,
  readKeyType,
  readObject,
  readPublicKey,
  refuseUnknownFields,
} from '../protocol/json-values';
import { type PublicKey, SIGNATURE_BYTES } from '../protocol/key-types';
import { verify } from '../protocol/keys';
import { msg } from '../protocol/msg';
import {
  checkSize,
  ISSUER_LIMITS,
  issuerFileError,
  type IssuerStatement,
  parseIssuerText,
} from './issuer-text';

export { fetchIssuerFile } from './fetch-issuer-file';
export { composeIssuerText, ISSUER_LIMITS, type IssuerStatement, parseIssuerText } from './issuer-text';

/** The signature is over the text's UTF-8. */
export interface SignedIssuerText extends PublicKey {
  text: string;
  signature: Uint8Array;
}

/** One account's part of a file, with a signature that holds. */
export interface IssuerEntry extends SignedIssuerText {
  statement: IssuerStatement;
}

const FILE_FIELDS = new Set(['version', 'accounts']);
const ENTRY_FIELDS = new Set(['keyType', 'publicKey', 'text', 'signature']);

function verified(signed: SignedIssuerText): IssuerEntry {
  const statement = parseIssuerText(signed.text);
  const { address } = statement;
  if (
    addressOf(signed.publicKey, networkOf(address)) !== address ||
    !verify(signed, toUtf8(signed.text), signed.signature)
  )
    throw issuerFileError(msg('has a text for {address} that this account did not sign', { address }));
  return { ...signed, statement };
}

function readEntry(input: unknown, index: number): IssuerEntry {
  const field = `accounts[${index}]`;
  const fields = readObject(input, field);
  refuseUnknownFields(fields, ENTRY_FIELDS, `${field}.`);
  if (typeof fields.text !== 'string') throw new FieldError(`${field}.text`, msg('must be text'));
  const keyType = readKeyType(fields.keyType, `${field}.keyType`);
  return verified({
    keyType,
    publicKey: readPublicKey(fields.publicKey, `${field}.publicKey`, keyType),
    text: fields.text,
    signature: readBase58(fields.signature, `${field}.signature`, SIGNATURE_BYTES),
  });
}

function checkAccountCount(count: number): void {
  const limit = ISSUER_LIMITS.accounts;
  if (count > limit)
    throw new FieldError('accounts', msg('has {count} entries, and the limit is {limit}', { count, limit }));
}

/** The entry that counts for this site. One that was copied from another site names that one, and is not found. */
export function findIssuerEntry(
  entries: readonly IssuerEntry[],
  site: string,
  address: Address,
): IssuerEntry | undefined {
  return entries.find(({ statement }) => statement.site === site && statement.address === address);
}

/** Gives every entry, or throws: a file with one damaged entry counts for nothing. */
export function readIssuerFile(input: unknown): IssuerEntry[] {
  if (typeof input !== 'string') throw issuerFileError(msg('must be text'));
  checkSize(input);
  // Trimming also takes off a byte-order mark.
  const text = input.trim();
  if (text === '') throw issuerFileError(msg('is empty'));
  if (!text.startsWith('{')) throw issuerFileError(msg('is some other text, such as a web page'));
  const fields = readObject(parseJson(text, 'lto-issuer.json'), 'lto-issuer.json');
  const { version, accounts } = fields;
  if (typeof version === 'number' && version > 1)
    throw issuerFileError(msg('has format {version}, which this version cannot read', { version }));
  if (version !== 1 || !Array.isArray(accounts))
    throw issuerFileError(msg('does not have the layout of its format'));
  refuseUnknownFields(fields, FILE_FIELDS);
  checkAccountCount(accounts.length);
  const entries = accounts.map(readEntry);
  for (const entry of entries) {
    const { site, address } = entry.statement;
    // An older text beside a newer one could hide a withdrawal.
    if (findIssuerEntry(entries, site, address) !== entry)
      throw issuerFileError(msg('lists {address} twice', { address }));
  }
  return entries;
}

/**
 * The text of a file with this account's entry added or replaced, and every other entry as it was.
 * It throws rather than lose a withdrawal: merge with the old entry before signing.
 */
export function putIntoIssuerFile(file: string | undefined, signed: SignedIssuerText): string {
  const entries = file === undefined ? [] : readIssuerFile(file);
  const entry = verified(signed);
  const old = findIssuerEntry(entries, entry.statement.site, entry.statement.address);
  const kept = new Set(entry.statement.withdrawn);
  const id = old?.statement.withdrawn.find((withdrawn) => !kept.has(withdrawn));
  if (id !== undefined) throw issuerFileError(msg('would lose the withdrawal of {id}', { id }));
  const accounts = (old ? entries.with(entries.indexOf(old), entry) : [...entries, entry]).map(
    ({ keyType, publicKey, text, signature }) => ({
      keyType,
      publicKey: toBase58(publicKey),
      text,
      signature: toBase58(signature),
    }),
  );
  const text = `${JSON.stringify({ version: 1, accounts }, undefined, 2)}\n`;
  checkAccountCount(accounts.length);
  checkSize(text);
  return text;
}
