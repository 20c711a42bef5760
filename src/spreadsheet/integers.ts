import { quote } from '../protocol/errors';
import { type Cell, cellError, refuseRounded, roundedError } from './cell';
import type { Ask } from './questions';

const HEX = /^0x[\da-f]{1,32}$/i;
const UNGROUPED = /^(\d{1,30})(?:[.,]0+)?$/;
const GROUPED = /^([1-9]\d{0,2}([.,\s'’])\d{3}(?:\2\d{3}){0,8})(?:(?!\2)[.,]0+)?$/;
const GROUPED_OR_DECIMAL = /^[1-9]\d{0,2}([.,])\d{3}$/;
/** A spreadsheet keeps 15 digits and fills the rest with zeros. */
const ZERO_FILLED = /^[1-9]\d{14}0+$/;

function readDigits(cell: Cell, unsigned: string, ask: Ask): string | undefined {
  const mark = GROUPED_OR_DECIMAL.exec(unsigned)?.[1];
  const role =
    mark === undefined
      ? 'clear'
      : ask(mark === ',' ? 'comma' : 'point', () => ({
          prompt: `What does the ${mark === ',' ? 'comma' : 'point'} mean in numbers such as ${quote(cell.text)}?`,
          labels: { thousands: 'It separates thousands', decimals: 'It starts the decimals' },
        }));
  if (role === undefined) return undefined;
  const ungrouped = role === 'thousands' ? undefined : UNGROUPED.exec(unsigned)?.[1];
  const grouped = role === 'decimals' ? undefined : GROUPED.exec(unsigned)?.[1];
  const digits = ungrouped ?? grouped?.replace(/\D/g, '');
  if (digits === undefined)
    throw cellError(cell, 'is not a whole number, in decimal or as 0x and hex digits');
  return digits;
}

export function readInteger(cell: Cell, ask: Ask): bigint | undefined {
  refuseRounded(cell);
  const sign = /^[-−]/.test(cell.text) ? -1n : 1n;
  const unsigned = cell.text.replace(/^[-−+]/, '');
  if (HEX.test(unsigned)) return sign * BigInt(unsigned);
  const digits = readDigits(cell, unsigned, ask);
  if (digits === undefined) return undefined;
  if (!cell.isGuarded && ZERO_FILLED.test(digits)) {
    const answer = ask('long-numbers', () => ({
      prompt: `Spreadsheets turn every digit after the 15th into 0. Are numbers such as ${quote(cell.text)} exact?`,
      labels: { exact: 'Yes, they really end in zeros', rounded: 'No, or I am not sure' },
    }));
    if (answer === undefined) return undefined;
    if (answer === 'rounded') throw roundedError(cell);
  }
  return sign * BigInt(digits);
}
