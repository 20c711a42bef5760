import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJsonItem, splitJsonItems } from './json-items';

const parse = (text: string) => splitJsonItems(text, 100).map(parseJsonItem);

test('any list of objects gives its items, however it is laid out', () => {
  const objects = fc.array(
    fc.record({ text: fc.string(), nested: fc.array(fc.record({ '}]"': fc.string() })) }),
  );
  const property = fc.property(objects, fc.nat(3), (items, indent) => {
    expect(parse(JSON.stringify(items, undefined, indent))).toEqual(items);
  });
  fc.assert(property, { seed: 14 });
});

test('items know their line, in a nested list or one to a line', () => {
  expect(splitJsonItems('[[\r\n{},\r\n\r\n{\n},{}]]', 9).map(({ line }) => line)).toEqual([2, 4, 5]);
  expect(parse('{"a":1}\n{"a":2}\n')).toEqual([{ a: 1 }, { a: 2 }]);
});

test.each([
  ['[{},\n{"a":1,\n}]', 'line 2 has a comma before "}"'],
  ['[\n{\n/* x */"a":1}]', 'line 3 has the comment'],
  ['[{}]\n# end', 'line 2 has the comment "# end"'],
  ["[\n{'a':1}]", 'straight double quotation marks'],
  ['[{}\n{}]', 'at "{}]" on line 2'],
  ['[{},\n{"a":', 'cut short at line 2'],
  ['[{}', 'cut short at line 1'],
  ['[\n{"a":1,"a":2}]', 'Line 2: JSON: is not valid JSON: Duplicate key'],
])('a slip in %j is named with its line', (text, cause) => {
  expect(() => parse(text)).toThrow(cause);
});
