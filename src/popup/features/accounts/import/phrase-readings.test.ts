import { expect, test } from 'vitest';
import { refusalOf } from '../../../../protocol/testing/examples';
import { PHRASE } from '../../../../vault/testing/examples';
import { phraseReadings } from './phrase-readings';

const BIP39 = `${'abandon '.repeat(11)}about`;

test('a clean phrase has one reading, and an untidy one offers the tidied reading first', () => {
  expect(phraseReadings(`${PHRASE} zoo zoo`, 'phrase', '')).toMatchObject({
    choices: [{ source: { nonce: 0 } }],
    doubts: [],
  });
  const untidy = `${PHRASE.toUpperCase()}\n`;
  expect(phraseReadings(untidy, 'phrase', ' 7 ').choices.map(({ source }) => source)).toEqual([
    { kind: 'phrase', phrase: PHRASE, nonce: 7 },
    { kind: 'phrase', phrase: untidy, nonce: 7 },
  ]);
});

test("a BIP-39 phrase is offered under both coin types, LTO's own first", () => {
  expect(phraseReadings(BIP39, 'bip39', '')).toMatchObject({
    choices: [{ source: { coinType: 742 } }, { source: { coinType: 118 } }],
    doubts: [],
  });
});

test.each([
  ['word list: kiten', PHRASE.replace('kitten', 'kiten'), 'phrase'],
  ['encoded seed', '8ppGbWAq2pftmZeaUFSNUG9rwaWHq4nH9mkAmT1SPDhq', 'phrase'],
  ['checksum', BIP39.replace('about', 'abandon'), 'bip39'],
] as const)('a doubt is raised and the user may go on: %s', (doubt, text, kind) => {
  const { choices, doubts } = phraseReadings(text, kind, '');
  expect(doubts).toEqual([expect.stringContaining(doubt)]);
  expect(choices).not.toEqual([]);
});

test('blank text gives no account, and a wrong nonce or word count is refused', () => {
  expect(phraseReadings(' \n', 'phrase', '').choices).toEqual([]);
  for (const nonce of ['-1', '1e3', '2147483648'])
    expect(refusalOf(() => phraseReadings(PHRASE, 'phrase', nonce)).message).toMatch(/^Nonce/);
  expect(refusalOf(() => phraseReadings('abandon about', 'bip39', '')).message).toContain('12, 15');
});
