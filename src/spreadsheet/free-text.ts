import { quote } from '../protocol/errors';
import { type Cell, cellError, refuseRounded } from './cell';
import type { Ask } from './questions';

const FORMULA_ERROR = /^#(N\/A|(DIV\/0|NULL|NUM|REF|SPILL|VALUE)!|NAME\?)$/;

/** Joiners stay: emoji and several scripts need them. */
function tidy(text: string): string {
  return text
    .replace(/(?![\n\t])[\p{Cc}\u00AD\u200B\u2060\uFEFF]/gu, '')
    .replace(/[\u00A0\u2000-\u200A\u202F]/g, ' ')
    .normalize('NFC');
}

/** Text that looks the same but has other bytes would name another association, so the user decides. */
export function readText(cell: Cell, ask: Ask): string | undefined {
  refuseRounded(cell);
  if (FORMULA_ERROR.test(cell.text)) throw cellError(cell, "is a formula's error and not a value");
  if (!cell.text.isWellFormed()) throw cellError(cell, 'holds a broken character');
  const tidied = tidy(cell.text);
  if (tidied === cell.text) return tidied;
  const answer = ask('odd-characters', () => ({
    prompt: `Text such as ${quote(tidied)} has odd spaces, invisible characters or separate accents. What should be signed?`,
    labels: { tidied: 'The text as one would type it', exact: 'Exactly what the file holds' },
  }));
  return answer && (answer === 'exact' ? cell.text : tidied);
}

/** Whether the text reads back from a cell unasked, also after an editor has changed the line ends. */
export function fitsCell(text: string): boolean {
  return (
    text !== '' &&
    text === tidy(text).trim() &&
    !/[\p{C}\p{Zl}\p{Zp}]/u.test(text) &&
    !FORMULA_ERROR.test(text)
  );
}
