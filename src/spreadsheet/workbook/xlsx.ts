import { type Cell, formatValue, parseCellRef, readXlsx } from 'hucre';
import { checkColumn, columnLetters, isFilled, type Line, type RawCell } from '../grid';
import { type Archive, packArchive } from './archive';
import { cellOf, fillMerged, type Merge, type Workbook } from './cells';
import { damaged, MAX_CELLS, MAX_SHEETS, tooLarge } from './limits';
import { attribute, tagsIn } from './tags';

const FRAME_PART = /^(\[Content_Types]\.xml|_rels\/\.rels|(\w+\/)?(_rels\/)?workbook\d*\.xml(\.rels)?)$/i;
const LOOKUP_PART = /^(\w+\/)?(styles|sharedStrings)\d*\.xml$/i;
const SHEET_PART = /^(\w+\/)?(\w*sheets\/[^/]+|sheet\d*)\.xml$/i;
/** The library holds these parts as a tree, at some 200 bytes a tag. */
const MAX_TREE_TAGS = 600_000;
const MAX_FORMAT_LENGTH = 255;

const reference = attribute('r');
const range = attribute('ref');
const hidden = attribute('hidden');
const height = attribute('ht');

interface Survey {
  /** Only the cells: the other parts of a sheet can be made to expand without end. */
  xml: string;
  rows: number;
  columns: number;
  hiddenRows: Set<number>;
  merges: Merge[];
}

function survey(bytes: Uint8Array): Survey {
  const xml = new TextDecoder().decode(bytes);
  const found: Survey = { xml: '', rows: 0, columns: 0, hiddenRows: new Set(), merges: [] };
  let [row, column, start, end, cellCount] = [0, -1, 0, 0, 0];
  for (const tag of tagsIn(xml, ['sheetData', 'row', 'c', 'mergeCell'])) {
    if (tag.name === 'sheetData') [start, end] = [start || tag.start, tag.end];
    else if (tag.isClosing) continue;
    else if (tag.name === 'row') {
      [row, column] = [Number(reference(tag)) || row + 1, -1];
      if (!tag.isEmpty && (/^(1|true)$/.test(hidden(tag) ?? '') || height(tag) === '0'))
        found.hiddenRows.add(row);
    } else if (tag.name === 'c') {
      const place = reference(tag);
      const at = place ? parseCellRef(place) : { row: row - 1, col: column + 1 };
      column = at.col;
      if (tag.isEmpty || xml.startsWith('</', tag.end)) continue;
      checkColumn(column, at.row + 1);
      found.rows = Math.max(found.rows, at.row + 1);
      found.columns = Math.max(found.columns, column + 1);
      if (!(Math.max(found.rows * found.columns, ++cellCount) <= MAX_CELLS)) throw tooLarge();
    } else {
      const [first, last] = (range(tag) ?? '').split(':', 2).map(parseCellRef);
      if (first && last)
        found.merges.push({ firstRow: first.row + 1, lastRow: last.row + 1, column: first.col });
    }
    if (found.merges.length + found.hiddenRows.size > MAX_CELLS) throw tooLarge();
  }
  return { ...found, xml: `<worksheet>${xml.slice(start, end)}</worksheet>` };
}

function checkTreeSize(parts: Map<string, Uint8Array>, isTree: (name: string) => boolean): void {
  let tags = 0;
  for (const [name, bytes] of parts) {
    for (let at = 0; isTree(name) && (at = bytes.indexOf(0x3c, at) + 1) > 0;)
      if (++tags > MAX_TREE_TAGS) throw tooLarge();
  }
}

function rawCell(value: Cell['value'], details: Cell | undefined): RawCell {
  if (details?.type === 'error') return { kind: 'error', text: String(value ?? '#') };
  if (value === null && details?.formula !== undefined)
    return { kind: 'uncalculated', text: `=${details.formula}` };
  const format = details?.style?.numFmt;
  const isFormatted =
    format &&
    format.length <= MAX_FORMAT_LENGTH &&
    !/^(General|@)$/i.test(format) &&
    typeof value !== 'string';
  return cellOf(value, isFormatted ? formatValue(value, format) : undefined);
}

export async function openXlsx(archive: Archive): Promise<Workbook> {
  const named = (pattern: RegExp): string[] => archive.names.filter((name) => pattern.test(name));
  const paths = named(SHEET_PART);
  const [frameNames, lookupNames] = [named(FRAME_PART), named(LOOKUP_PART)];
  if (paths.length > MAX_SHEETS || frameNames.length + lookupNames.length > 20) throw tooLarge();
  const frame = await archive.unpack(frameNames);
  checkTreeSize(frame, () => true);
  // Each sheet is stood in for by one that holds its number, which tells whose part is which.
  const standIns = paths.map(
    (path, index) =>
      [path, `<worksheet><sheetData><row><c><v>${index}</v></c></row></sheetData></worksheet>`] as const,
  );
  const { sheets } = await readXlsx(packArchive([...frame, ...standIns]), {
    sheets: (_, index) => index < MAX_SHEETS,
  });

  async function partsFor(path: string): Promise<{ packed: Uint8Array } & Omit<Survey, 'xml'>> {
    const parts = await archive.unpack([...frameNames, ...lookupNames, path]);
    checkTreeSize(parts, (name) => name !== path);
    const { xml, ...found } = survey(parts.get(path) ?? new Uint8Array());
    return { ...found, packed: packArchive(new Map<string, Uint8Array | string>([...parts, [path, xml]])) };
  }

  async function read(index: number): Promise<Line[]> {
    const path = paths[Number(sheets[index]?.rows[0]?.[0])];
    if (path === undefined) throw damaged();
    const { packed, rows, columns, hiddenRows, merges } = await partsFor(path);
    if (rows === 0) return [];
    const options = { sheets: [index], readStyles: true, range: `A1:${columnLetters(columns - 1)}${rows}` };
    const [sheet] = (await readXlsx(packed, options)).sheets;
    const lines = (sheet?.rows ?? []).flatMap((values, rowIndex) => {
      const cells = values.map((value, column) => rawCell(value, sheet?.cells?.get(`${rowIndex},${column}`)));
      cells.length = cells.findLastIndex(isFilled) + 1;
      return cells.length > 0 ? { row: rowIndex + 1, cells, isHidden: hiddenRows.has(rowIndex + 1) } : [];
    });
    return fillMerged(lines, merges);
  }

  return {
    sheets: sheets.map(({ name, hidden, veryHidden }) => ({ name, isHidden: Boolean(hidden ?? veryHidden) })),
    read,
  };
}
