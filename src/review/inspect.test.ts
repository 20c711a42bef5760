import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toBase58 } from '../protocol/bytes';
import onChain from '../protocol/fixtures/on-chain.json';
import { inEnglish } from '../protocol/msg';
import { refusalOf } from '../protocol/testing/examples';
import { inspectAll, inspectMined, type PendingInspection, readForInspection } from './inspect';

const example = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const inspect = async (text: string) =>
  (await inspectAll((readForInspection(text, 3) as { pending: PendingInspection[] }).pending)).map(
    (item) => ({ ...item, problems: item.problems.map(inEnglish) }),
  );
const inspectJson = (value: unknown) => inspect(JSON.stringify(value));

const mined = onChain.cases.map(({ transaction }) => transaction);
const { id, height, effectiveFee, ...bare } = mined[1]!;

test("the node's JSON, its nested history and the provider's result can all be broadcast", async () => {
  for (const input of [mined[1], { id, transaction: bare, json: '' }]) {
    expect((await inspectJson(input)).map(({ json }) => JSON.parse(json!))).toEqual([bare]);
  }
  expect(await inspectJson([mined])).toMatchObject(mined.map((item) => ({ id: item.id, problems: [] })));
});

test("the documentation's two misprinted examples are explained, and cannot be broadcast", async () => {
  const explained = {
    json: undefined,
    problems: [expect.stringContaining('only as version 1'), expect.stringMatching(/^id/)],
  };
  const printed = onChain.cases.flatMap((item) => item.asPrintedInTheDocs ?? []);
  expect(await inspectJson(printed)).toMatchObject([explained, explained]);
});

test.each([
  ['a changed field', { ...bare, associationType: 2 }, /^proofs/],
  ['no proof', { ...bare, proofs: [] }, /not signed/],
  ["another transaction's id", { id: mined[0]!.id, transaction: bare }, /^id/],
])('%s is pointed out, and cannot be broadcast', async (_case, input, problem) => {
  expect(await inspectJson(input)).toMatchObject([
    { json: undefined, problems: [expect.stringMatching(problem)] },
  ]);
});

test.each(onChain.cases)(
  'the body of $transaction.id reads the same as hex and base58',
  async ({ transaction, body }) => {
    const spellings = [
      body,
      ` 0x${body.toUpperCase().replace(/.{32}/g, '$&\r\n')}`,
      toBase58(Buffer.from(body, 'hex')),
    ];
    expect((await Promise.all(spellings.map(inspect))).flat().map((found) => [found.id, found.json])).toEqual(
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
  ['Item 2, line 2', `[${JSON.stringify(bare)},\n{}]`],
  ['Remove that comma', `[${JSON.stringify(bare)},]`],
  ['has the comment', `// mine\n${JSON.stringify(bare)}`],
  ['None of these', '[{"type":4},{"type":15}]'],
  ['This is an address', bare.sender],
])('unreadable input is refused with its cause: %s', (cause, text) => {
  expect(refusalOf(() => readForInspection(text, 3)).message).toContain(cause);
});

test("a history's other transactions are counted and skipped", async () => {
  const text = example('history-with-transfer.json');
  expect(readForInspection(text, 3)).toMatchObject({ skipped: 1 });
  expect(await inspect(text)).toMatchObject([{ id: example('transaction-id.txt'), problems: [] }]);
});

test('an id is told from a body, also in quotes or in a link', () => {
  const id = example('transaction-id.txt');
  for (const text of [id, `"${id}"\r\n`, `https://explorer.example/transaction/${id}`])
    expect(readForInspection(text, 3)).toEqual({ kind: 'id', id });
});

test("a node's answer is held to the id that was asked for", () => {
  expect(inspectMined(mined[1]!, id)?.problems).toEqual([]);
  expect(inspectMined(mined[1]!, mined[0]!.id)?.problems.map(inEnglish)).toEqual([
    expect.stringMatching(/^id/),
  ]);
  expect(inspectMined({ type: 4 }, id)).toBeUndefined();
});
