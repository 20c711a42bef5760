// `Intl` has no words for these.
import { fold } from './calendar-words';

const wordSet = (words: string): Set<string> => new Set(words.split(' ').map(fold));

const TRUE = wordSet(
  'true waar wahr vrai verdadero vero verdadeiro cert sand sant sann tosi prawda pravda igaz adevărat doğru истина істина αληθές',
);
const FALSE = wordSet(
  'false onwaar falsch faux falso fals falsk falskt usann epätosi fałsz nepravda hamis yanlış yanliş ложь хибність ψευδές',
);
const YES = wordSet('1 yes y ja j oui sí sim da tak ano igen kyllä jah taip evet да так ναι ✓ ✔ ☑');
const NO = wordSet('0 no n nee neen nein non não nej nei nie ne nem nu ei hayır hayir нет не ні όχι ✗ ✘ ☐');

/** A word that a spreadsheet in some language turns into its own TRUE or FALSE. */
export const isSpreadsheetBoolean = (text: string): boolean =>
  text.length < 12 && (TRUE.has(fold(text)) || FALSE.has(fold(text)));

export function booleanOf(text: string): boolean | undefined {
  // Folding drops points, which in ".1" are no decoration.
  if (text.length >= 12 || /\d\.|\.\d/.test(text)) return undefined;
  const word = fold(text);
  if (TRUE.has(word) || YES.has(word)) return true;
  return FALSE.has(word) || NO.has(word) ? false : undefined;
}
