import { expect, test } from 'vitest';
import { NOW, read } from '../../../protocol/testing/examples';
import { formatDay } from '../../../ui/wording/time';
import { sentenceFor, whatFollows } from './sentence';

const task = (changes: object = {}): any => ({ kind: 'transactions', send: false, ...changes });
const [issue, revoke] = [read(), read({ type: 17 })];

test.each([
  [/^Issue .* type 1 .* no expiry$/, [issue]],
  [/^Revoke .* type 1 /, [revoke]],
  [/^Revoke 2 associations$/, [revoke, revoke]],
  [/^Issue 1 association and revoke 1,000$/, [...new Array(1000).fill(revoke), issue]],
])('an approval names the action: %s', (sentence, transactions) => {
  expect(sentenceFor(transactions, true)).toMatch(sentence);
});

test('an approval names the day on which the association ends', () => {
  expect(sentenceFor([read({ expires: 2 * NOW })], true)).toContain(`until ${formatDay(2 * NOW)}`);
});

test('a sponsor is told the most that it can cost', () => {
  expect(sentenceFor([read({ fee: 123_456_789 })], false)).toContain('up to 1.23456789 LTO');
});

test('the user is told who sends the transaction', () => {
  expect(whatFollows(task({ send: true }), true)).toMatch(/^The wallet signs and then sends/);
  expect(whatFollows(task(), true)).toMatch(/^The site gets your signature/);
});
