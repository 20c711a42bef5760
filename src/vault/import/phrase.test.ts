import { wordlist } from '@scure/bip39/wordlists/english.js';
import { expect, test } from 'vitest';
import accounts from '../../protocol/fixtures/accounts.json';
import { generatePhrase, readPhrase } from './phrase';

const { phrase } = accounts.webWalletExport;
const words = phrase.split(' ');
const numbered = (mark: string) => words.map((word, index) => `${index + 1}${mark}${word}`);
const inTwoColumns = (items: string[]) =>
  items
    .slice(0, 8)
    .map((item, index) => `${item}\t${items[index + 8] ?? ''}`)
    .join('\n');

test('generated phrases have 15 words, drawn from the whole list', () => {
  const phrases = Array.from({ length: 5000 }, () => generatePhrase().split(' '));
  expect(new Set(phrases.map((drawn) => drawn.length))).toEqual(new Set([15]));
  expect(new Set(phrases.flat())).toEqual(new Set(wordlist));
});

test('a clean phrase has one reading', () => {
  expect(readPhrase(phrase)).toStrictEqual({
    tidied: phrase,
    unknownWords: [],
    looksEncoded: false,
    bip39Valid: false,
  });
});

test.each([
  ['line ends', `${words.join('\r\n')}\n`],
  ['odd spaces', `\uFEFF ${words.join('\u00A0\u3000')}`],
  ['invisible spaces between words', words.join('\u200B')],
  ['a soft hyphen in a word', phrase.replace('harvest', 'har\u00ADvest')],
  ['capitals', phrase.toUpperCase()],
  ['commas, quotes and a full stop', `“${words.join(', ')}.”`],
  ['the form of a JSON list', JSON.stringify(words)],
  ...['. ', '.', ') ', ' ', ' - '].map((mark) => [`numbers like 1${mark}word`, numbered(mark).join('\n')]),
  ['numbers in two columns', inTwoColumns(numbered('. '))],
  ['bare numbers in two columns', inTwoColumns(numbered(' '))],
  ['the same number on every line', words.map((word) => `1. ${word}`).join('\n')],
])('a phrase with %s is tidied, and the exact text is kept beside it', (_, text) => {
  expect(readPhrase(text)).toMatchObject({ tidied: phrase, exact: text, unknownWords: [] });
});

test('numbers that do not count the words stay in the phrase', () => {
  expect(readPhrase('7 dwarfs 40 thieves').tidied).toBe('7 dwarfs 40 thieves');
});

test('a mistyped word is pointed out', () => {
  expect(readPhrase(phrase.replace('kitten', 'Kiten')).unknownWords).toEqual(['kiten']);
});

test.each([accounts.cases[0]!.privateKey, `0x${'ab'.repeat(32)}\n`, accounts.webWalletExport.export.seed])(
  'encoded text is told from a phrase: %#',
  (text) => expect(readPhrase(text).looksEncoded).toBe(true),
);

test('the BIP-39 checksum is judged on the tidied reading', () => {
  expect(readPhrase(`${'Abandon\n'.repeat(11)}about`).bip39Valid).toBe(true);
  expect(readPhrase('abandon '.repeat(12)).bip39Valid).toBe(false);
});

test('empty text reads as an empty phrase', () => {
  expect(readPhrase('')).toStrictEqual({
    tidied: '',
    unknownWords: [],
    looksEncoded: false,
    bip39Valid: false,
  });
});
