import { type Field, FieldError } from '../protocol/errors';
import { msg } from '../protocol/msg';

export const ISSUER_FILE_PATH = '/.well-known/lto-issuer.json';

const LOOPBACK = /^(localhost|127\.0\.0\.1)(:\d+)?(\/|$)/i;
const HOST = /^(?=.{1,255}$)[a-z\d-]+(\.[a-z\d-]+)*(:\d+)?$/;

const schemeOf = (site: string): string => (LOOPBACK.test(site) ? 'http:' : 'https:');

/** Takes a host or its URL. Gives the site's one spelling: the host in punycode, with a port that is not the default. */
export function parseSite(value: unknown, field: Field = 'site'): string {
  const text = typeof value === 'string' && value.length <= 1000 ? value.trim() : '';
  const href = text.includes('://') ? text : `${schemeOf(text)}//${text}`;
  const url = URL.canParse(href) ? new URL(href) : undefined;
  if (!url || !HOST.test(url.host))
    throw new FieldError(field, msg('must be a host name, such as example.org'));
  if (url.protocol !== schemeOf(url.host))
    throw new FieldError(field, msg('must use https, except that localhost and 127.0.0.1 use http'));
  if (![`${url.origin}/`, url.origin + ISSUER_FILE_PATH].includes(url.href))
    throw new FieldError(field, msg('must be only a host name, with no path, query or user name'));
  return url.host;
}

/** For a site inside a proof or a signed text, which has no second spelling. */
export function readExactSite(text: string, field: Field): string {
  if (parseSite(text, field) !== text)
    throw new FieldError(field, msg('must be a host name, such as example.org'));
  return text;
}

export function issuerFileUrl(site: string): string {
  const host = parseSite(site);
  return `${schemeOf(host)}//${host}${ISSUER_FILE_PATH}`;
}
