import Papa from 'papaparse';
import { guarded, startsLikeFormula } from './cells/guard';
import { type Line, MAX_COLUMNS, textOfCell } from './grid';

/** Without the byte-order mark, Excel reads UTF-8 as the local code page. */
function unparse(rows: string[][]): string {
  // A spreadsheet may be set to split at these too.
  return `\uFEFF${Papa.unparse(rows, { quotes: (cell: string) => /[;\t|]/.test(cell) })}\r\n`;
}

/** The first row holds the headings. */
export function csvText(rows: string[][]): string {
  // A boolean reads back in whatever language a spreadsheet saves it.
  const isBoolean = rows[0]?.map((heading) => heading.endsWith('(boolean)'));
  return unparse(
    rows.map((cells) => cells.map((cell, index) => (isBoolean?.[index] ? cell : guarded(cell)))),
  );
}

const disarm = (text: string): string =>
  !text.startsWith("'") && startsLikeFormula(text) && !/^[-+]\d[\d.,]*(e\+\d+)?$/i.test(text)
    ? `'${text}`
    : text;

/** Guards only formulas, since a letter would print the apostrophe. */
export function mailMergeCsv(rows: string[][]): string {
  return unparse(rows.map((cells) => cells.map(disarm)));
}

/** Guards only formulas: a guard says that a value is exact, and these may be the rounded ones. */
export function rejectedCsv(lines: Line[]): string {
  // A row of text keeps its number of cells, so that a shifted one is not passed off as sound.
  const widest = lines.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const padding = (lines[0]?.width ?? 0) > MAX_COLUMNS ? (lines[0]?.width ?? 0) - widest : 0;
  return unparse(
    lines.map(({ cells, width = widest }) => {
      const length = Math.max(cells.length, Math.min(width - padding, MAX_COLUMNS));
      return Array.from({ length }, (_, index) => disarm(textOfCell(cells[index])));
    }),
  );
}
