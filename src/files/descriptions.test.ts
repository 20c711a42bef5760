import { expect, test } from 'vitest';
import { readDescriptionFile, writeDescriptionFile } from './descriptions';

const CLUB = {
  associationType: '9223372036854775807',
  name: 'Socio del café',
  sentence: '{recipient} is a member',
  subject: 'Number',
  fields: [{ key: 'since', label: 'Since', type: 'date' as const }],
};
const read = (text: string) => readDescriptionFile(Buffer.from(text));

test('an export reads back, without its network and without who gave the words', () => {
  expect(
    read(writeDescriptionFile([{ ...CLUB, site: 'https://club.example', networkId: 'T' } as any])),
  ).toEqual([CLUB]);
});

test('a dApp’s bare list is read too, also as Windows saves it', () => {
  expect(readDescriptionFile(Buffer.from(`\uFEFF${JSON.stringify([CLUB])}`, 'utf16le'))).toEqual([CLUB]);
});

test.each([
  ['null', 'holds no descriptions'],
  ['[\n{"name":"A",}]', 'line 2 has a comma'],
  ['{"kind":"lto-type-descriptions","version":2}', 'newer Liaison'],
  ['{"kind":"lto-type-descriptions","types":[{"associationType":1,"name":"A"}]}', 'version'],
  ['{"kind":"lto-type-descriptions","version":"x","types":[{"associationType":1,"name":"A"}]}', 'version'],
  ['[{"associationType":1,"name":"A","site":"https://bank.example"}]', 'site'],
  ['[{"associationType":1,"name":"A"},{"associationType":"1","name":"B"}]', 'used twice'],
])('%s is refused', (text, cause) => expect(() => read(text)).toThrow(cause));
