import Papa from 'papaparse';
import { FieldError } from '../protocol/errors';
import { msg } from '../protocol/msg';
import { type Column, readColumn } from './columns';
import { missingRoles } from './header';
import { MAX_ROWS } from './sheet';

export interface Line {
  row: number;
  cells: string[];
  hasBrokenQuotes: boolean;
}

export interface Table {
  above: Line[];
  headerRow: number;
  columns: Column[];
  /** Without the empty ones, and cut off once it is clear that there are too many. */
  lines: Line[];
}

const SEPARATORS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=([^\w\n"])"?[,;\t ]*\n/i;
const HEADER_SEARCH_LINES = 50;
const HEADER_SEARCH_CHARACTERS = 100_000;

/** The parser takes a quote after a space as text, and would then split the cell or keep the quotes. */
function dropSpacesBeforeQuotes(text: string, separator: string): string {
  const boundary = `[\\n\\u{${separator.charCodeAt(0).toString(16)}}]`;
  return text.replace(new RegExp(`(^|${boundary})[ \\u00A0]{0,99}((?:"[^"]*"){1,9999})`, 'gu'), '$1$2');
}

function splitLines(text: string, separator: string, limit: number): Line[] {
  const lines: Line[] = [];
  let row = 0;
  Papa.parse<string[]>(`${dropSpacesBeforeQuotes(text, separator)}\n`, {
    delimiter: separator,
    newline: '\n',
    step({ data: cells, errors }, parser) {
      row += 1;
      if (cells.some((cell) => cell.trim() !== ''))
        lines.push({ row, cells, hasBrokenQuotes: errors.length > 0 });
      if (lines.length >= limit) parser.abort();
    },
  });
  return lines;
}

/** The required columns count most; a line with only some known ones is a header to complain about. */
function headerScore(columns: Column[]): number {
  if (missingRoles(columns).length === 0) return Number.MAX_SAFE_INTEGER;
  return columns.filter(({ role }) => !['unknown', 'unnamed', 'note'].includes(role)).length;
}

/** The separator is the one that makes a header, which holds where counting separators would not. */
function findHeader(
  text: string,
  separators: string[],
): { separator: string; index: number; row: number; columns: Column[] } {
  const start = text.slice(0, HEADER_SEARCH_CHARACTERS);
  const [best] = separators
    .flatMap((separator) =>
      splitLines(start, separator, HEADER_SEARCH_LINES).map(({ row, cells }, index) => {
        const columns = cells.map(readColumn);
        return { separator, index, row, columns, score: headerScore(columns) };
      }),
    )
    .sort((one, other) => other.score - one.score);
  if (best?.score) return best;
  throw new FieldError(
    msg('file'),
    msg('has no header; start with a row that names the columns recipient and type'),
  );
}

export function readTable(source: string): Table {
  const unixText = source.replace(/\r\n?/g, '\n').trimEnd();
  // Excel hides its `sep=` line, so that line has no row number.
  const declared = SEPARATOR_LINE.exec(unixText)?.[1];
  const text = unixText.replace(SEPARATOR_LINE, '');
  const { separator, index, row, columns } = findHeader(
    text,
    declared ? [declared, ...SEPARATORS] : SEPARATORS,
  );
  const lines = splitLines(text, separator, index + MAX_ROWS + 2);
  return { above: lines.slice(0, index), headerRow: row, columns, lines: lines.slice(index + 1) };
}
