import { refusal } from '../../files/refusal';
import { quote } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import type { Ask } from '../questions';
import { type Cell, quoted, refuseRounded, roundedError } from './cell';

const HEX = /^0x[\da-f]{1,32}$/i;
const UNGROUPED = /^(\d{1,30})(?:[.,]0+)?$/;
const GROUPED = /^([1-9]\d{0,2}([.,\s'’])\d{3}(?:\2\d{3}){0,8})(?:(?!\2)[.,]0+)?$/;
const GROUPED_OR_DECIMAL = /^[1-9]\d{0,2}([.,])\d{3}$/;
/** A spreadsheet keeps 15 digits and fills the rest with zeros. */
const ZERO_FILLED = /^[1-9]\d{14}0+$/;

/** False while the question is open. */
export function confirmExact(cell: Cell, digits: string, ask: Ask): boolean {
  if (cell.isGuarded || !ZERO_FILLED.test(digits)) return true;
  const answer = ask('long-numbers', () => ({
    prompt: msg(
      'Spreadsheets turn every digit after the 15th into 0. Are numbers such as {cell} exact?',
      quoted(cell),
    ),
    labels: { exact: msg('Yes, they really end in zeros'), rounded: msg('No, or I am not sure') },
  }));
  if (answer === 'rounded') throw roundedError(cell);
  return answer === 'exact';
}

function roleOfMark(cell: Cell, unsigned: string, ask: Ask): 'clear' | 'thousands' | 'decimals' | undefined {
  if (cell.kind === 'number') return 'decimals';
  const mark = GROUPED_OR_DECIMAL.exec(unsigned)?.[1];
  if (mark === undefined) return 'clear';
  return ask(mark === ',' ? 'comma' : 'point', () => ({
    prompt:
      mark === ','
        ? msg('What does the comma mean in numbers such as {cell}?', quoted(cell))
        : msg('What does the point mean in numbers such as {cell}?', quoted(cell)),
    labels: { thousands: msg('It separates thousands'), decimals: msg('It starts the decimals') },
  }));
}

export function readInteger(cell: Cell, ask: Ask): bigint | undefined {
  refuseRounded(cell);
  if (cell.shown?.includes('%'))
    throw refusal(
      msg('{cell} is stored as {number}. Format the column as numbers, and check them.', {
        cell: quote(cell.shown),
        number: cell.text,
      }),
    );
  const sign = /^[-−]/.test(cell.text) ? -1n : 1n;
  const unsigned = cell.text.replace(/^[-−+]/, '');
  if (HEX.test(unsigned)) return sign * BigInt(unsigned);
  const role = roleOfMark(cell, unsigned, ask);
  if (role === undefined) return undefined;
  const ungrouped = role === 'thousands' ? undefined : UNGROUPED.exec(unsigned)?.[1];
  const grouped = role === 'decimals' ? undefined : GROUPED.exec(unsigned)?.[1];
  const digits = ungrouped ?? grouped?.replace(/\D/g, '');
  if (digits === undefined)
    throw refusal(msg('{cell} is not a whole number. Write it like 256 or 0x100.', quoted(cell)));
  return confirmExact(cell, digits, ask) ? sign * BigInt(digits) : undefined;
}
