import { entryToJson } from '../../protocol/json-write';
import { MAX_ENTRIES } from '../../protocol/rules';
import type { DataEntry } from '../../protocol/transaction';
import { fitsCell } from '../cells/free-text';

const LIST_HEADER = 'data (json)';
const KEY_FITS_HEADER = /^[\p{L}\p{N}]([\p{L}\p{N} _.-]*[\p{L}\p{N}])?$/u;

function headerOf({ key, type }: DataEntry): string {
  return `data:${key} (${type === 'string' ? 'text' : type})`;
}

function fitsColumn(entry: DataEntry): boolean {
  return KEY_FITS_HEADER.test(entry.key) && (entry.type !== 'string' || fitsCell(entry.value));
}

/**
 * Gives each key a column, as people expect. Columns cannot say everything (another order, an empty
 * string, spaces at the ends), so a row that needs more has all of its entries in one cell of JSON.
 */
export function layOutEntries(rows: DataEntry[][]): { headers: string[]; cells: Map<string, string>[] } {
  let headers: string[] = [];
  const cells = rows.map((entries) => {
    const own = entries.map(headerOf);
    const merged = [...new Set([...headers, ...own])];
    const keepsOrder = merged
      .filter((header) => own.includes(header))
      .every((header, index) => header === own[index]);
    if (!keepsOrder || merged.length > MAX_ENTRIES || !entries.every(fitsColumn)) {
      return new Map([[LIST_HEADER, JSON.stringify(entries.map(entryToJson))]]);
    }
    headers = merged;
    return new Map(entries.map((entry) => [headerOf(entry), String(entryToJson(entry).value)]));
  });
  return { headers: [...headers, LIST_HEADER], cells };
}
