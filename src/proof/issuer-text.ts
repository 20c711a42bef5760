// The text that an account signs for its issuer file. docs/proofs.md describes it.
import { type Address, parseAddress } from '../protocol/address';
import { toUtf8 } from '../protocol/bytes';
import { type Description, wordsOf } from '../protocol/description';
import { readDescriptions } from '../protocol/description-read';
import { FieldError, quote } from '../protocol/errors';
import { parseJson } from '../protocol/json-text';
import { type Msg, msg } from '../protocol/msg';
import { parseSite, readExactSite } from './site';

export const ISSUER_LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  accounts: 100,
  descriptions: 200,
  withdrawn: 100_000,
};

/** A transaction's body starts with a byte below 0x20, and a sign-in's first line has other words. */
const FIRST_LINE = 'LTO issuer file, version 1';

const ID = /^[1-9A-HJ-NP-Za-km-z]{32,44}$/;
const YEAR_10000 = Date.UTC(10_000, 0);

export interface IssuerStatement {
  site: string;
  /** Its network is also that of the descriptions. */
  address: Address;
  /** Milliseconds since 1970. */
  time: number;
  descriptions: readonly Description[];
  /** The ids of issues that no longer stand. */
  withdrawn: readonly string[];
}

export const issuerFileError = (reason: Msg): FieldError => new FieldError(msg('issuer file'), reason);

export const tooLargeError = (): FieldError => issuerFileError(msg('is larger than 8 MiB'));

export function checkSize(text: string): void {
  if (text.length > ISSUER_LIMITS.fileBytes || toUtf8(text).length > ISSUER_LIMITS.fileBytes)
    throw tooLargeError();
}

function checkIds(ids: readonly string[]): void {
  const limit = ISSUER_LIMITS.withdrawn;
  if (ids.length > limit)
    throw new FieldError(
      'withdrawn',
      msg('has {count} entries, and the limit is {limit}', { count: ids.length, limit }),
    );
  const wrong = ids.find((id) => !ID.test(id));
  if (wrong !== undefined) throw new FieldError(quote(wrong), msg('is not a transaction id'));
}

function timeText(time: number): string {
  if (!Number.isInteger(time) || time < 0 || time >= YEAR_10000)
    throw new FieldError('time', msg('must be a time from 1970 to 9999'));
  return new Date(time).toISOString();
}

/** The same statement gives the same text, in whatever order its lists are. Only a description's words go in. */
export function composeIssuerText({ site, address, time, descriptions, withdrawn }: IssuerStatement): string {
  const ids = [...new Set(withdrawn)].sort();
  checkIds(ids);
  const types = readDescriptions(descriptions.map(wordsOf), ISSUER_LIMITS.descriptions).sort((a, b) =>
    BigInt(a.associationType) < BigInt(b.associationType) ? -1 : 1,
  );
  const text = [
    FIRST_LINE,
    `Site: ${parseSite(site)}`,
    `Account: ${parseAddress(address, 'address')}`,
    `Time: ${timeText(time)}`,
    ...types.map((description) => `Type: ${JSON.stringify(description)}`),
    ...ids.map((id) => `Withdrawn: ${id}`),
  ].join('\n');
  checkSize(text);
  return text;
}

/** Refuses any line that it does not know, so that all that is signed can be shown. */
export function parseIssuerText(text: unknown): IssuerStatement {
  const malformed = (): FieldError =>
    issuerFileError(msg('has a signed text that does not follow its format'));
  if (typeof text !== 'string' || !text.isWellFormed()) throw malformed();
  checkSize(text);
  const lines = text.split('\n');
  let next = 1;
  const all = (name: string): string[] => {
    const start = next;
    while (lines[next]?.startsWith(`${name}: `)) next++;
    return lines.slice(start, next).map((line) => line.slice(name.length + 2));
  };
  const one = (name: string): string => {
    const [value, another] = all(name);
    if (value === undefined || another !== undefined) throw malformed();
    return value;
  };
  const [site, address, time, types, withdrawn] = [
    one('Site'),
    one('Account'),
    one('Time'),
    all('Type'),
    all('Withdrawn'),
  ];
  if (lines[0] !== FIRST_LINE || next !== lines.length) throw malformed();
  if (timeText(Date.parse(time)) !== time) throw malformed();
  checkIds(withdrawn);
  return {
    site: readExactSite(site, 'site'),
    address: parseAddress(address, 'address'),
    time: Date.parse(time),
    descriptions: readDescriptions(
      types.map((json) => parseJson(json, 'types')),
      ISSUER_LIMITS.descriptions,
    ),
    withdrawn,
  };
}
