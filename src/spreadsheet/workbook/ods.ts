// The library reads the values. Where they stand is worked out here, because it drops the rows of a
// group or a print title, does not tell hidden rows, and writes out every repeated cell.
import { type CellValue, readOds } from 'hucre';
import { checkColumn, isFilled, type Line, MAX_COLUMNS, MAX_LINES, type RawCell } from '../grid';
import { type Archive, packArchive } from './archive';
import { cellOf, fillMerged, type Merge, type Workbook } from './cells';
import { damaged, MAX_CELLS, MAX_SHEETS, MAX_UNPACKED_BYTES, tooLarge } from './limits';
import { attribute, type Tag, tagsIn } from './tags';

/** The library holds its XML as a tree, so it gets this much at a time. */
const BATCH_LENGTH = 50_000;
const MAX_CELL_LENGTH = 200_000;

const styleName = attribute('style-name');
const ownName = attribute('name');
const display = attribute('display');
const visibility = attribute('visibility');
const formula = attribute('formula');
const rowsRepeated = attribute('number-rows-repeated');
const columnsRepeated = attribute('number-columns-repeated');
const rowsSpanned = attribute('number-rows-spanned');
const countOf = (text: string | undefined): number => Math.max(1, Math.floor(Number(text)) || 1);

/** A cell that holds something, and the lines and columns that repeat it. */
interface Placed {
  tag: Tag;
  xml: string;
  lines: Line[];
  column: number;
  repeat: number;
}

async function readTables(tables: string): ReturnType<typeof readOds> {
  const content = `<document-content><body><spreadsheet>${tables}</spreadsheet></body></document-content>`;
  return readOds(
    packArchive([
      ['mimetype', 'application/vnd.oasis.opendocument.spreadsheet'],
      ['content.xml', content],
    ]),
  );
}

function rawCell({ tag, xml }: Placed, value: CellValue | undefined): RawCell {
  const shown = /<text:p>([^<&]{1,100})<\/text:p>/.exec(xml)?.[1];
  if (tag.attributes.includes('value-type="error"')) return { kind: 'error', text: shown ?? '#' };
  if (value == null && formula(tag) && !xml.includes('<text:p'))
    return { kind: 'uncalculated', text: formula(tag)?.replace(/^\w+:/, '') ?? '' };
  // The library gives a time of day as a duration's code.
  return tag.attributes.includes('value-type="time"') && shown ? shown : cellOf(value, shown);
}

async function fillIn(batch: Placed[]): Promise<void> {
  const rows = batch.map(({ xml }) => `<table-row>${xml}</table-row>`).join('');
  const [sheet] = (await readTables(`<table>${rows}</table>`)).sheets;
  batch.forEach((placed, index) => {
    const cell = rawCell(placed, sheet?.rows[index]?.[0]);
    if (!isFilled(cell)) return;
    for (const { cells, row } of placed.lines) {
      checkColumn(placed.column + placed.repeat - 1, row);
      while (cells.length < placed.column) cells.push('');
      for (let count = 0; count < placed.repeat; count++) cells.push(cell);
    }
  });
}

/** One `text:s` tag stands for any number of spaces. */
const spacesIn = (xml: string): number =>
  xml.includes('text:c')
    ? [...xml.matchAll(/text:c\s*=\s*["']([^"']*)/g)].reduce((total, [, count]) => total + countOf(count), 0)
    : 0;

async function readLines(xml: string): Promise<Line[]> {
  const lines: Line[] = [];
  const merges: Merge[] = [];
  let batch: Placed[] = [];
  let [row, nextRow, column, batchLength, cellCount, spaces] = [0, 1, 0, 0, 0, 0];
  let rowTag: Tag | undefined;
  let rowLines: Line[] | undefined;
  let open: Tag | undefined;

  function startLines(): Line[] {
    const isHidden = rowTag && /^(collapse|filter)$/.test(visibility(rowTag) ?? '');
    const length = Math.min(nextRow - row, MAX_LINES);
    const started = Array.from({ length }, (_, index): Line => ({ row: row + index, cells: [], isHidden }));
    lines.push(...started);
    return started;
  }

  for (const tag of tagsIn(xml, ['table-row', 'table-cell', 'covered-table-cell'])) {
    if (tag.name === 'table-row') {
      if (!tag.isClosing)
        [rowTag, rowLines, row, nextRow, column] = [
          tag,
          undefined,
          nextRow,
          nextRow + countOf(rowsRepeated(tag)),
          0,
        ];
      continue;
    }
    if (!tag.isClosing) open = tag;
    if (!open || !(tag.isClosing || tag.isEmpty)) continue;
    const repeat = countOf(columnsRepeated(open));
    if (open.name === 'table-cell' && (tag.start > open.end || /value|formula/.test(open.attributes))) {
      const cell = xml.slice(open.start, tag.end);
      rowLines ??= startLines();
      cellCount += rowLines.length * Math.min(repeat, MAX_COLUMNS);
      if (
        cell.length > MAX_CELL_LENGTH ||
        cellCount > MAX_CELLS ||
        (spaces += spacesIn(cell)) > MAX_UNPACKED_BYTES
      )
        throw tooLarge();
      const span = countOf(rowsSpanned(open));
      if (span > 1) merges.push({ firstRow: row, lastRow: row + span - 1, column });
      batch.push({
        tag: open,
        xml: cell.replace(/\s[\w:]+-(repeated|spanned)\s*=\s*["'][^"']*["']/g, ''),
        lines: rowLines,
        column,
        repeat,
      });
      if ((batchLength += cell.length) > BATCH_LENGTH) {
        await fillIn(batch);
        [batch, batchLength] = [[], 0];
      }
    }
    column += repeat;
    open = undefined;
  }
  await fillIn(batch);
  return fillMerged(
    lines.filter(({ cells }) => cells.length > 0),
    merges,
  );
}

export async function openOds(archive: Archive): Promise<Workbook> {
  const xml = new TextDecoder().decode((await archive.unpack(['content.xml'])).get('content.xml'));
  const tables: { tag: Tag; end: number }[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  for (const tag of tagsIn(xml, ['table', 'style', 'table-properties'])) {
    const last = tables.at(-1);
    if (tag.name === 'style') style = ownName(tag);
    else if (tag.name === 'table-properties') {
      if (style && display(tag) === 'false') hiddenStyles.add(style);
    } else if (tag.isClosing && last) last.end = tag.start;
    else if (tag.attributes.length > MAX_CELL_LENGTH || tables.push({ tag, end: tag.end }) > MAX_SHEETS)
      throw tooLarge();
  }
  const { sheets } = await readTables(
    tables.map(({ tag }) => `<table${tag.attributes.replace(/\/$/, '')}/>`).join(''),
  );
  return {
    sheets: tables.map(({ tag }, index) => ({
      name: sheets[index]?.name ?? '',
      isHidden: hiddenStyles.has(styleName(tag)),
    })),
    read(index) {
      const table = tables[index];
      if (!table) throw damaged();
      return readLines(xml.slice(table.tag.end, table.end));
    },
  };
}
