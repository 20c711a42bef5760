import { type Field, FieldError } from '../protocol/errors';
import { msg } from '../protocol/msg';

const LOOPBACK_HOSTS = ['localhost', '127.0.0.1'];

export function parseWebAddress(value: unknown, field: Field): URL {
  if (typeof value !== 'string' || value.length > 300 || !URL.canParse(value)) {
    throw new FieldError(field, msg('must be a URL of at most 300 characters, such as https://lto.example'));
  }
  const url = new URL(value);
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && LOOPBACK_HOSTS.includes(url.hostname))) {
    throw new FieldError(field, msg('must use https, or http on localhost or 127.0.0.1'));
  }
  if (url.username || url.password || url.search || url.hash) {
    throw new FieldError(field, msg('must not have a user name, a password, a query or a fragment'));
  }
  return url;
}

/** Gives a node's base URL in its one spelling: a punycode host and no trailing slash. */
export function parseNodeUrl(value: unknown, field: Field): string {
  const url = parseWebAddress(value, field);
  return url.origin + url.pathname.replace(/\/+$/, '');
}
