import { expect, test } from 'vitest';
import { refusalOf } from '../protocol/testing/examples';
import { parseNodeUrl } from './url';

test.each([
  [' HTTPS://Node.Example:443/api// ', 'https://node.example/api'],
  ['https://bücher.example', 'https://xn--bcher-kva.example'],
  ['https://node.example/?', 'https://node.example'],
  ['http://localhost:6869/', 'http://localhost:6869'],
  ['http://127.0.0.1:6869', 'http://127.0.0.1:6869'],
])('%s is kept as %s', (given, kept) => expect(parseNodeUrl(given, 'node')).toBe(kept));

test.each([
  ['http://node.example', 'must use https'],
  ['http://localhost.example', 'must use https'],
  ['http://localhost@node.example', 'must use https'],
  ['ws://localhost', 'must use https'],
  ['https://trusted.example@node.example', 'user name'],
  ['https://node.example/?key=1', 'query'],
  ['https://node.example/#top', 'fragment'],
  ['node.example', 'must be a URL'],
  [`https://node.example/${'a'.repeat(280)}`, 'at most 300'],
  [['https://node.example'], 'must be a URL'],
])('%s is refused with the reason', (given, reason) => {
  expect(refusalOf(() => parseNodeUrl(given, 'node')).message).toContain(reason);
});
