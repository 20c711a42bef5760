import Papa from 'papaparse';
import { writeCell } from './cell';

/** Without the byte-order mark, Excel reads UTF-8 as the local code page. */
export function csvText(rows: string[][]): string {
  const guarded = rows.map((cells) => cells.map(writeCell));
  // A spreadsheet may be set to split at these too.
  return `\uFEFF${Papa.unparse(guarded, { quotes: (cell: string) => /[;\t|]/.test(cell) })}\r\n`;
}
