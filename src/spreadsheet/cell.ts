import { FieldError, quote } from '../protocol/errors';
import { msg } from '../protocol/msg';

export interface Cell {
  text: string;
  /** It was marked as text, so no spreadsheet has rounded it. */
  isGuarded: boolean;
}

const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const NUMBER_OR_DATE = /^'*\d[\d .,:/e+-]*$/i;
const SHORT_INTEGER = /^(0|[1-9]\d{0,10})$/;
const SCIENTIFIC = /^[+-]?\d([.,]\d+)?e\+\d+$/i;

/** Looks past apostrophes, so that text which already starts like a guard gets one more and reads back. */
function needsGuard(text: string): boolean {
  return FORMULA.test(text) || (NUMBER_OR_DATE.test(text) && !SHORT_INTEGER.test(text));
}

/** An apostrophe keeps a spreadsheet from running the text as a formula or rewriting it as a number. */
export function writeCell(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

/** Other apostrophes belong to the text, as in 's-Hertogenbosch. */
export function readCell(raw: string): Cell {
  const text = raw.trim();
  const rest = text.slice(1);
  if (text.startsWith("'") && (needsGuard(rest) || SHORT_INTEGER.test(rest)))
    return { text: rest, isGuarded: true };
  // Other programs guard a cell with a formula that gives the text.
  const quoted = /^="([^"]*)"$/.exec(text)?.[1];
  return { text: quoted ?? text, isGuarded: quoted !== undefined };
}

/** For numbers, dates and keywords, where full-width and invisible characters mean nothing. */
export function plainCell(cell: Cell): Cell {
  return {
    ...cell,
    text: cell.text.replace(/\p{Cf}/gu, '').replace(/[！-～]/g, (wide) => wide.normalize('NFKC')),
  };
}

/** The row's reader puts the column's name in place of the field. */
export function cellError({ text }: Cell, reason: string): FieldError {
  return new FieldError('cell', msg('{text} {reason}', { text: quote(text), reason }));
}

export function roundedError(cell: Cell): FieldError {
  return cellError(cell, 'was rounded by a spreadsheet; format the column as text and enter it again');
}

export function refuseRounded(cell: Cell): void {
  if (!cell.isGuarded && SCIENTIFIC.test(cell.text)) throw roundedError(cell);
}
