import { expect, test } from 'vitest';
import { readSignedTransaction } from '../protocol/json-read';
import { toSigned } from '../protocol/json-write';
import { bob, signedJson } from '../protocol/testing/examples';
import { compactBatch, expandBatch } from './batch';

const signed = (fields: object = {}, by?: typeof bob) =>
  toSigned('id', readSignedTransaction(signedJson(fields, by)));
const plain = signed();
const large = signed({ associationType: '9223372036854775807' });
const others = [
  signed({ type: 17 }),
  signed({ subject: '3yZe7d' }),
  signed({ data: [{ key: 'recipient', type: 'string', value: '"recipient":' }] }),
  signed({}, bob),
];

test.each([
  ['a plain one', [plain, plain, large, ...others]],
  ['one with an integer beyond 2^53', [large, large, plain, ...others]],
])('a batch that starts with %s reaches the page unchanged', (_name, batch) => {
  expect(expandBatch(JSON.parse(JSON.stringify(compactBatch(batch))))).toEqual(batch);
});

test('like items travel in less than their text alone would take', () => {
  const batch = Array.from({ length: 100 }, () => plain);
  expect(JSON.stringify(compactBatch(batch)).length).toBeLessThan(100 * plain.json.length * 0.7);
});
