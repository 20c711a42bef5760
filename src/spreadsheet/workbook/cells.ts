import type { CellValue } from 'hucre';
import type { Line, RawCell, TypedCell } from '../grid';
import { MAX_CELLS, tooLarge } from './limits';

export interface Workbook {
  sheets: { name: string; isHidden: boolean }[];
  /** The lines of one sheet that are not empty. */
  read: (index: number) => Promise<Line[]>;
}

/** Cells that are merged downwards. Rows count from 1, the column from 0. */
export interface Merge {
  firstRow: number;
  lastRow: number;
  column: number;
}

/** A spreadsheet shows 15 digits, and what lies beyond them is the noise of binary fractions. */
function numberText(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  const rounded = Number(value.toPrecision(15));
  // The scientific form is refused as rounded.
  if (Math.abs(value) >= 1e15 && (rounded !== value || Math.abs(value) >= 1e21)) return value.toExponential();
  return String(rounded);
}

/** The library gives the time on the sheet as if it were UTC. */
function dateText(value: Date): string {
  const seconds = new Date(Math.round(value.getTime() / 1000) * 1000);
  if (Number.isNaN(seconds.getTime())) return '###';
  return seconds
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$/, '')
    .replace('T', ' ');
}

function typed(value: number | boolean | Date): TypedCell {
  if (typeof value === 'number') return { kind: 'number', text: numberText(value) };
  return typeof value === 'boolean'
    ? { kind: 'boolean', text: value ? 'TRUE' : 'FALSE' }
    : { kind: 'date', text: dateText(value) };
}

export function cellOf(value: CellValue | undefined, shown?: string): RawCell {
  if (value == null || typeof value === 'string') return value ?? '';
  const cell = typed(value);
  const text = shown?.trim();
  return text && text !== cell.text ? { ...cell, shown: text } : cell;
}

/** A cell that is merged downwards holds its value only at the top, but people read it for every row. */
export function fillMerged(lines: Line[], merges: Merge[]): Line[] {
  const byRow = new Map(lines.map((line) => [line.row, line]));
  const lastRow = lines.at(-1)?.row ?? 0;
  let filled = 0;
  for (const { firstRow, lastRow: end, column } of merges) {
    const value = byRow.get(firstRow)?.cells[column];
    for (let row = firstRow + 1; value && row <= Math.min(end, lastRow); row++) {
      if (++filled > MAX_CELLS) throw tooLarge();
      const cells = byRow.get(row)?.cells;
      if (!cells) continue;
      while (cells.length < column) cells.push('');
      cells[column] = value;
    }
  }
  return lines;
}
