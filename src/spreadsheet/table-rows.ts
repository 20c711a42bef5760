import { readCell } from './cell';
import { columnReader } from './column-readers';
import type { Column } from './columns';
import { checkHeader } from './header';
import type { Ask } from './questions';
import { readRow } from './row';
import { checkRowCount, type Problem, type Reading } from './sheet';
import type { Line, Table } from './table';

function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** After either fault the cells may have shifted, so nothing in the row can be trusted. */
function shapeProblem({ row, cells, hasBrokenQuotes }: Line, columns: Column[]): Problem | undefined {
  if (hasBrokenQuotes)
    return { row, message: 'row: has a quotation mark that is not closed, or not doubled' };
  const stray = cells.findIndex((cell, index) => cell.trim() !== '' && !columns[index]?.header);
  if (stray < 0) return undefined;
  const column = columnLetters(stray);
  return {
    row,
    column,
    message: `column ${column}: has a value but no header; name it, or quote a cell that holds the separator`,
  };
}

/** Sorting a sheet can move its header down, and the rows above it must not vanish as a title. */
function rowsAboveHeader({ above, columns }: Table): Problem[] {
  const recipient = columns.findIndex(({ role }) => role === 'recipient');
  return above
    .filter(({ cells }) => /^[\dA-Za-z]{35}$/.test(cells[recipient]?.trim() ?? ''))
    .map(({ row }) => ({ row, message: 'row: has a recipient but stands above the header' }));
}

export function readTableRows(table: Table, networkId: string, ask: Ask): Reading {
  const { columns, lines } = table;
  const problems = [...rowsAboveHeader(table), ...checkHeader(columns, table.headerRow)];
  const reading: Reading = { rows: [], problems };
  if (problems.length > 0) return reading;
  checkRowCount(lines.length);
  const grid = lines.map((line) => ({ line, cells: line.cells.map(readCell) }));
  const readers = columns.map((column, index) => {
    // A spreadsheet may pad its rows with thousands of empty columns.
    if (column.role === 'unnamed') return undefined;
    const filled = grid
      .map(({ cells }) => cells[index])
      .filter((cell) => cell !== undefined)
      .filter(({ text }) => text !== '');
    return columnReader(column, filled, ask);
  });
  for (const { line, cells } of grid) {
    const misshapen = shapeProblem(line, columns);
    const result = misshapen ? { problems: [misshapen] } : readRow(line.row, cells, readers, networkId);
    if (result.request) reading.rows.push({ row: line.row, request: result.request });
    problems.push(...result.problems);
  }
  return reading;
}
