import { HEADER_SEARCH_LINES, isFilled, type Line, looksLikeAddress, MAX_COLUMNS, textOfCell } from '../grid';
import { readHeading } from './columns';

const COMPLETE = 10_000;

export const hasAddress = ({ cells }: Line): boolean => cells.some(looksLikeAddress);

/** The number of known headings, or more than any such number when both required ones are there. */
export function headerScore({ cells }: Line): number {
  const roles = cells.slice(0, MAX_COLUMNS).map((cell) => readHeading(textOfCell(cell))?.role ?? 'none');
  if (roles.includes('recipient') && roles.includes('type')) return COMPLETE;
  return roles.filter((role) => role !== 'none').length;
}

/** The row of the headings, or 0 when the list starts without any. */
export function findHeaderRow(lines: Line[]): number {
  const start = lines.slice(0, HEADER_SEARCH_LINES);
  const complete = start.find((line) => !hasAddress(line) && headerScore(line) === COMPLETE);
  if (complete) return complete.row;
  const firstData = start.findIndex(hasAddress);
  // A title above the headings has fewer cells than they have.
  const [best] = (firstData < 0 ? start : start.slice(0, firstData))
    .map((line) => ({
      row: line.row,
      score: headerScore(line) * MAX_COLUMNS + line.cells.filter(isFilled).length,
    }))
    .sort((one, other) => other.score - one.score);
  return best?.row ?? 0;
}
