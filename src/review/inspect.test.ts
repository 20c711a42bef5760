import { expect, test } from 'vitest';
import { toBase58 } from '../protocol/bytes';
import onChain from '../protocol/fixtures/on-chain.json';
import { inEnglish } from '../protocol/msg';
import { refusalOf } from '../protocol/testing/examples';
import { readForInspection } from './inspect';

const inspect = (text: string) =>
  readForInspection(text, 3)
    .map((pending) => pending())
    .map((item) => ({ ...item, problems: item.problems.map(inEnglish) }));
const inspectJson = (value: unknown) => inspect(JSON.stringify(value));

const mined = onChain.cases.map(({ transaction }) => transaction);
const { id, height, effectiveFee, ...bare } = mined[1]!;

test("the node's JSON, its nested history and the provider's result can all be broadcast", () => {
  for (const input of [mined[1], { id, transaction: bare, json: '' }]) {
    expect(inspectJson(input).map(({ json }) => JSON.parse(json!))).toEqual([bare]);
  }
  expect(inspectJson([mined])).toMatchObject(mined.map((item) => ({ id: item.id, problems: [] })));
});

test("the documentation's two misprinted examples are explained, and cannot be broadcast", () => {
  const explained = {
    json: undefined,
    problems: [expect.stringContaining('only as version 1'), expect.stringMatching(/^id/)],
  };
  const printed = onChain.cases.flatMap((item) => item.asPrintedInTheDocs ?? []);
  expect(inspectJson(printed)).toMatchObject([explained, explained]);
});

test.each([
  ['a changed field', { ...bare, associationType: 2 }, /^proofs/],
  ['no proof', { ...bare, proofs: [] }, /not signed/],
  ["another transaction's id", { id: mined[0]!.id, transaction: bare }, /^id/],
])('%s is pointed out, and cannot be broadcast', (_case, input, problem) => {
  expect(inspectJson(input)).toMatchObject([{ json: undefined, problems: [expect.stringMatching(problem)] }]);
});

test.each(onChain.cases)(
  'the body of $transaction.id reads the same as hex and base58',
  ({ transaction, body }) => {
    const spellings = [
      body,
      ` 0x${body.toUpperCase().replace(/.{32}/g, '$&\r\n')}`,
      toBase58(Buffer.from(body, 'hex')),
    ];
    expect(spellings.flatMap(inspect).map((found) => [found.id, found.json])).toEqual(
      spellings.map(() => [transaction.id, undefined]),
    );
  },
);

test.each([
  ['is empty', ' \n'],
  ['odd number of hex digits', '10045'],
  ['not JSON, hex or base58', 'hello, world'],
  ['longer than', 'z'.repeat(1_000_000)],
  ['1 to 3', JSON.stringify([...mined, bare])],
  ['Item 2', JSON.stringify([bare, {}])],
])('unreadable input is refused with its cause: %s', (cause, text) => {
  expect(refusalOf(() => inspect(text)).message).toContain(cause);
});
