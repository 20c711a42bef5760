import { validateMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';

export interface PhraseReading {
  tidied: string;
  /** The text as it was given, when that differs. Any text is a phrase, so it is another account. */
  exact?: string;
  /** Words of the tidied reading that are not in the BIP-39 English list. */
  unknownWords: string[];
  /** An encoded seed or a key, pasted where a phrase belongs. */
  looksEncoded: boolean;
  bip39Valid: boolean;
}

const PHRASE_WORDS = 15;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}+/u;
const SEPARATORS = /[\s\p{Cc}\p{Quotation_Mark},;`|•[\]、]+/u;
const NUMBER_LABEL = /^[#(]?(\d{1,2})([.):-]*)(?=\p{L}|$)/u;
const ENCODED_RUN = /^(base(58|64):)?[\w+/-]{32,}={0,2}$/;

/** Like LTO's own wallets, with no checksum. The list's 2,048 words divide 2^16, so none is favoured. */
export function generatePhrase(): string {
  const draws = crypto.getRandomValues(new Uint16Array(PHRASE_WORDS));
  return Array.from(draws, (draw) => wordlist[draw % wordlist.length]).join(' ');
}

function isListed(word: string): boolean {
  return wordlist.includes(word.toLowerCase());
}

/** An invisible character may sit inside a word, or be all that stands between two. */
function splitAtInvisible(token: string): string[] {
  const parts = token.split(INVISIBLE).filter(Boolean);
  const joined = parts.join('');
  return !isListed(joined) && parts.every(isListed) ? parts : [joined];
}

/** Sorts by the numbers when they count the words, since two columns are copied row by row. */
function withoutNumbering(tokens: string[]): string[] {
  const pieces = tokens.flatMap((token) => {
    const label = NUMBER_LABEL.exec(token)?.[0] ?? '';
    return [label, token.slice(label.length)].filter(Boolean);
  });
  const numbers = pieces.filter((_, index) => index % 2 === 0).map((piece) => NUMBER_LABEL.exec(piece)?.[1]);
  const words = pieces.filter((_, index) => index % 2 === 1);
  const ordered = numbers.map((_, index) => words[numbers.findIndex((n) => Number(n) === index + 1)]);
  if (ordered.every((word) => word !== undefined)) return ordered;
  // A bare number that does not count the words may be part of a phrase that someone made up.
  return tokens.map((token) => (NUMBER_LABEL.exec(token)?.[2] ? token.replace(NUMBER_LABEL, '') : token));
}

export function readPhrase(text: string): PhraseReading {
  const tokens = text
    .normalize('NFKC')
    .split(SEPARATORS)
    .flatMap(splitAtInvisible)
    .filter((token) => !/^[-–—*.:]*$/.test(token));
  const words = withoutNumbering(tokens)
    .map((word) => word.toLowerCase().replace(/\.$/, ''))
    .filter(Boolean);
  const tidied = words.join(' ');
  return {
    tidied,
    ...(text !== tidied && { exact: text }),
    unknownWords: [...new Set(words)].filter((word) => !isListed(word)),
    looksEncoded: tokens.length > 0 && tokens.length <= 2 && ENCODED_RUN.test(tokens.join('')),
    bip39Valid: validateMnemonic(tidied, wordlist),
  };
}
