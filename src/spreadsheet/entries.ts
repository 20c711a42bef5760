import { quote } from '../protocol/errors';
import { type Cell, cellError, plainCell } from './cell';
import type { Column, EntryType } from './columns';
import { readText } from './free-text';
import { readInteger } from './integers';
import type { Ask } from './questions';
import { readHex } from './subjects';

type EntryColumn = Column & { role: 'entry' };

// Spreadsheets save booleans in the user's language.
const TRUE = /^(true|yes|y|1|waar|wahr|vrai|verdadero|vero)$/i;
const FALSE = /^(false|no|n|0|onwaar|falsch|faux|falso)$/i;
const NUMBER_OR_BYTES = /^([-−+]?\d[\d.,\s'’]*(e\+\d+)?|-?0x[\da-f]+|base64:.*)$/i;

function findType({ key }: EntryColumn, cells: Cell[], ask: Ask): EntryType | undefined {
  const example = cells.find(({ text }) => [TRUE, FALSE, NUMBER_OR_BYTES].some((form) => form.test(text)));
  if (!example) return 'string';
  return ask(`data-type:${key}`, () => ({
    prompt: `What kind of data is ${quote(key)}? It holds values such as ${quote(example.text)}.`,
    labels: { string: 'Text', integer: 'Whole numbers', boolean: 'True or false', binary: 'Bytes' },
  }));
}

/** Keys are case-sensitive, and capitals in `DATA:` suggest that the whole header was restyled. */
function findKey({ header, key }: EntryColumn, ask: Ask): string | undefined {
  const lower = key.toLowerCase();
  if (header.startsWith('data') || key === lower) return key;
  const answer = ask(`data-key:${key}`, () => ({
    prompt: `Letter case matters in a data key. Which key does the column ${quote(header)} mean?`,
    labels: { written: key, lower },
  }));
  return answer && (answer === 'lower' ? lower : key);
}

function readValue(
  cell: Cell,
  type: EntryType,
  ask: Ask,
): string | bigint | boolean | Uint8Array | undefined {
  switch (type) {
    case 'string':
      return readText(cell, ask);
    case 'integer':
      return readInteger(plainCell(cell), ask);
    case 'boolean':
      if (!TRUE.test(cell.text) && !FALSE.test(cell.text)) throw cellError(cell, 'is not true or false');
      return TRUE.test(cell.text);
    case 'binary':
      if (cell.text.startsWith('base64:')) return cell.text;
      if (/^0x/i.test(cell.text)) return readHex(cell);
      throw cellError(cell, 'must start with base64: or with 0x, to say how the bytes are written');
  }
}

export function entryReader(
  column: EntryColumn,
  cells: Cell[],
  ask: Ask,
): (cell: Cell) => object | undefined {
  const key = cells.length > 0 ? findKey(column, ask) : column.key;
  const type = column.type ?? findType(column, cells, ask);
  return (cell) => {
    const value = type && readValue(cell, type, ask);
    return key === undefined || value === undefined ? undefined : { key, type, value };
  };
}
