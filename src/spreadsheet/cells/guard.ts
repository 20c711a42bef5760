// An apostrophe keeps a spreadsheet from running a text as a formula, or rewriting it as a number, a
// date or a boolean. Writing and reading share this one rule, so that each undoes the other.
import { isCalendarWord } from './calendar-words';
import { isSpreadsheetBoolean } from './yes-no';

const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const SHORT_INTEGER = /^(0|[1-9]\d{0,10})$/;
/** Exponents, times, currencies and Asian dates. */
const NUMBER_WORD =
  /^([eE]+|[tThHaApPmM]|[aApP][mM]|[A-Z]{3}|R|k[rn]|zł|Kč|Ft|Fr|lei|лв|руб|[рг]|[年月日時时分秒년월일円元]+)$/u;
const MAX_NUMBER_LENGTH = 400;

/** What databases and scripts write where there is no value. */
export const PLACEHOLDER = /^(NULL|null|\\N|NaN|nan|undefined|\[object Object])$/;

export const startsLikeFormula = (text: string): boolean => FORMULA.test(text);

/** Holds a digit, and no word that would keep a spreadsheet in some language from reading it as a value. */
function couldBeValue(text: string): boolean {
  if (!/\p{Nd}/u.test(text) || SHORT_INTEGER.test(text)) return false;
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.length < 8 && words.every((word) => NUMBER_WORD.test(word) || isCalendarWord(word));
}

/** Looks past apostrophes, so that text which already starts like a guard gets one more and reads back. */
function needsGuard(text: string): boolean {
  if (startsLikeFormula(text)) return true;
  const bare = text.replace(/^'+/, '');
  if (bare !== text && SHORT_INTEGER.test(bare)) return true;
  return (
    bare.length <= MAX_NUMBER_LENGTH &&
    (couldBeValue(bare) || isSpreadsheetBoolean(bare) || PLACEHOLDER.test(bare) || /^["〃”„]$/.test(bare))
  );
}

export const guarded = (text: string): string => (needsGuard(text) ? `'${text}` : text);

export const isGuard = (text: string): boolean =>
  text.startsWith("'") && (needsGuard(text.slice(1)) || SHORT_INTEGER.test(text.slice(1)));
