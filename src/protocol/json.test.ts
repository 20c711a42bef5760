import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSignedTransaction } from './json-read';
import { parseJson, stringifyJson } from './json-text';
import { toSigned } from './json-write';
import { signedTransactions } from './testing/arbitraries';
import { alice, bob, read, refusalOf, signedJson, signers } from './testing/examples';

describe('writing', () => {
  test('a signed transaction is read back the same, from its object and from its text', () => {
    const property = fc.property(signedTransactions, (signed) => {
      const { transaction, json } = toSigned('id', signed);
      expect(readSignedTransaction(JSON.parse(JSON.stringify(transaction)))).toEqual(signed);
      expect(readSignedTransaction(json)).toEqual(signed);
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
  });

  test.each([
    [2n ** 53n - 1n, 9007199254740991],
    [2n ** 53n, '9007199254740992'],
    [2n ** 53n + 1n, '9007199254740993'],
    [-(2n ** 63n), '-9223372036854775808'],
  ])('%s is %j in the object and bare digits in the text', (value, inObject) => {
    const data = [
      { key: 'number', type: 'integer', value },
      { key: 'text', type: 'string', value: `${value}` },
    ];
    const { transaction, json } = toSigned('id', {
      transaction: read({ associationType: value, data }),
      proofs: [],
    });
    expect(transaction).toMatchObject({
      associationType: inObject,
      data: [{ value: inObject }, { value: `${value}` }],
    });
    expect(json).toContain(`"associationType":${value},`);
    expect(json).toContain(`"type":"integer","value":${value}}`);
    expect(json).toContain(`"type":"string","value":"${value}"}`);
  });

  test('the text has subject and never hash, and neither the id nor an empty field', () => {
    const { json } = toSigned('id', { transaction: read({ hash: '3yZe7d' }), proofs: [] });
    expect(Object.keys(JSON.parse(json)).sort().join(' ')).toBe(
      'associationType fee proofs recipient sender senderKeyType senderPublicKey subject timestamp type version',
    );
  });
});

describe('reading a signed transaction', () => {
  const json = signedJson();

  test('takes an object with toJSON, and needs no sender address or key type', () => {
    const { sender, senderKeyType, ...rest } = json;
    expect(readSignedTransaction({ toJSON: () => rest })).toEqual(readSignedTransaction(json));
  });

  test.each(['version', 'timestamp', 'fee', 'senderPublicKey'])('does not fill in %s', (field) => {
    expect(() => readSignedTransaction({ ...json, [field]: undefined })).toThrow(`${field}: is missing`);
  });

  test.each([
    ["a sender that is not the key's", 'sender', { ...json, sender: bob.address }],
    ['a key of the wrong length', 'senderPublicKey', { ...json, senderKeyType: 'secp256k1' }],
    ['an unknown key type', 'senderKeyType', { ...json, senderKeyType: 'rsa' }],
    ['a proof outside a list', 'proofs', { ...json, proofs: json.proofs[0] }],
    ['a sponsor without a key', 'sponsorPublicKey', { ...json, sponsor: bob.address }],
    [
      "a sponsor that is not the key's",
      'sponsor',
      { ...signedJson({}, alice, signers[1]), sponsor: bob.address },
    ],
    ['a sponsor in version 1', 'sponsor', signedJson({ version: 1 }, alice, bob)],
  ])('refuses %s', (_, field, input) => {
    expect(refusalOf(() => readSignedTransaction(input))).toMatchObject({ code: -32602, field });
  });
});

describe('JSON text', () => {
  test('keeps every digit, with a bigint only where a number would not do', () => {
    const text = '[9007199254740991,9007199254740992,-9223372036854775807,0.5,"1"]';
    const values = [2 ** 53 - 1, 2n ** 53n, 1n - 2n ** 63n, 0.5, '1'];
    expect(parseJson(text, 'file')).toEqual(values);
    expect(stringifyJson(values)).toBe(text);
  });

  test.each(['{"__proto__":{"expires":1}}', '{"data":[{"__proto__":null}]}', '{"\\u005f_proto__":1}'])(
    'refuses the key __proto__ in %s',
    (text) => {
      expect(() => parseJson(text, 'file')).toThrow('file: is not valid JSON: it has the key "__proto__"');
    },
  );

  test('refuses a key with two values, also when they differ only beyond 2^53', () => {
    expect(() => parseJson('{"fee":1,"fee":2}', 'file')).toThrow("Duplicate key 'fee'");
    expect(() => parseJson('[{"n":9007199254740992,"n":9007199254740993}]', 'file')).toThrow(
      "Duplicate key 'n'",
    );
  });

  test.each([
    ['[', ']'],
    ['{"a":', '}'],
  ])('refuses %s nested 100,000 deep', (open, close) => {
    const text = `${open.repeat(100_000)}1${close.repeat(100_000)}`;
    expect(() => parseJson(text, 'file')).toThrow('file: is not valid JSON: it is nested too deeply');
  });

  test.each(['', '{', '[1,]', '01', '{} {}', '"\n"'])('refuses %j', (text) => {
    expect(refusalOf(() => parseJson(text, 'file'))).toMatchObject({ code: -32602, field: 'file' });
  });
});
