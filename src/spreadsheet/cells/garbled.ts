import { type CodePage, decodeCodePage } from '../../files/code-pages';
import { fromUtf8 } from '../../protocol/bytes';

/** Most text that is valid UTF-8 by chance spells rare letters, so a repair must give common ones. */
const COMMON = /^[ -~\n\t\u00A0-\u017F\u0386-\u03CE\u0401-\u045F\u2010-\u20AC]*$/;
const MISREADINGS: [CodePage, RegExp][] = [
  ['windows-1252', /^/],
  ['windows-1250', COMMON],
  ['windows-1251', COMMON],
  ['macintosh', /^[ -~\u00C0-\u00FF\u2010-\u2026]*$/],
];

let tables: { byteOf: Map<string, number>; plausible: RegExp }[] | undefined;

function byteTable(codePage: CodePage): Map<string, number> {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const table = new Map(Array.from(decodeCodePage(bytes, codePage), (character, byte) => [character, byte]));
  // Latin-1 has controls where Windows has letters.
  for (let byte = 0x80; byte < 0xa0; byte++) table.set(String.fromCharCode(byte), byte);
  return table;
}

/** What the text was, if it is UTF-8 that some program read in a code page, as "ZoÃ«" is. */
export function repaired(text: string): string | undefined {
  if (!/[^\0-\x7f]{2}/.test(text)) return undefined;
  tables ??= MISREADINGS.map(([codePage, plausible]) => ({ byteOf: byteTable(codePage), plausible }));
  for (const { byteOf, plausible } of tables) {
    // 0xFF is never part of UTF-8.
    const original = fromUtf8(Uint8Array.from(text, (character) => byteOf.get(character) ?? 0xff));
    if (original !== undefined && plausible.test(original)) return repaired(original) ?? original;
  }
  return undefined;
}

/** A program met a letter that it could not keep, and wrote a mark in its place. */
export const hasLostCharacters = (text: string): boolean =>
  /\uFFFD|ï¿½/.test(text) || (/\p{L}\?+\p{Ll}|^\?{2,}( \?+)*$/u.test(text) && !/[/=]/.test(text));
