import { quote } from '../protocol/errors';
import { type Cell, cellError, plainCell, refuseRounded } from './cell';
import { type Clock, END_OF_DAY, isLocalMidnight, momentOf, splitClock } from './clock';
import { type DateOrder, type DayReadings, describeDay, readDays } from './days';
import { readInteger } from './integers';
import type { Ask } from './questions';

const NEVER = /^(0|never|none|no expiry|permanent)$/i;
const SERIAL_DAY = /^\d{5}([.,]\d+)?$/;
const MILLISECONDS = /^(-?\d{9,}([.,]0+)?|\d{1,3}([.,\s'’]\d{3}){3,}([.,]0+)?)$/;
const MAX_DATE_LENGTH = 80;
const ORDERS: Record<DateOrder, string> = {
  'day-first': 'Day first',
  'month-first': 'Month first',
  'year-first': 'Year first',
};

interface WrittenDate {
  days: DayReadings;
  clock?: Clock;
}

function parse(cell: Cell): WrittenDate {
  if (cell.text.length > MAX_DATE_LENGTH) return { days: {} };
  const { date, clock } = splitClock(plainCell(cell).text.toLowerCase().replace(/\s+/g, ' '));
  return { days: readDays(date), clock };
}

function isAmbiguous(days: DayReadings): boolean {
  return !days.fixed && new Set(Object.values(days).filter(Boolean).map(describeDay)).size > 1;
}

/** Other rows do not settle it: a spreadsheet in another locale swaps only the dates that it can. */
function askOrder(example: Cell, ask: Ask): DateOrder | undefined {
  return ask('date-order', () => {
    const { days } = parse(example);
    const labels: Partial<Record<DateOrder, string>> = {};
    for (const order of Object.keys(ORDERS) as DateOrder[]) {
      const day = days[order];
      if (day) labels[order] = `${ORDERS[order]}: ${describeDay(day)}`;
    }
    return { prompt: `How are dates such as ${quote(example.text)} written?`, labels };
  });
}

/** Databases and spreadsheets add 00:00 to a plain date, which would cut a day off. */
function settleClock(cell: Cell, clock: Clock | undefined, ask: Ask): Clock | undefined {
  if (!clock || !isLocalMidnight(clock)) return clock ?? END_OF_DAY;
  const answer = ask('midnight', () => ({
    prompt: `When does an expiry such as ${quote(cell.text)} fall?`,
    labels: { end: 'At the end of that day', start: 'At the start of that day' },
  }));
  return answer && (answer === 'end' ? END_OF_DAY : clock);
}

/** Takes the whole column, because one answer about the order must hold for all of its dates. */
export function expiryReader(cells: Cell[], ask: Ask): (cell: Cell) => Date | bigint | undefined {
  // Most rows share their date, so each spelling is parsed once.
  const parsed = new Map<string, WrittenDate>();
  const parseOnce = (cell: Cell): WrittenDate => {
    const date = parsed.get(cell.text) ?? parse(cell);
    parsed.set(cell.text, date);
    return date;
  };
  const example = cells.find((cell) => isAmbiguous(parseOnce(cell).days));
  const order = example && askOrder(example, ask);
  return (cell) => {
    refuseRounded(cell);
    if (NEVER.test(cell.text)) return 0n;
    if (MILLISECONDS.test(cell.text)) return readInteger(cell, ask);
    if (SERIAL_DAY.test(cell.text)) {
      throw cellError(cell, "looks like a spreadsheet's day number; format the column as dates");
    }
    const { days, clock } = parseOnce(cell);
    const anyDay = Object.values(days).find(Boolean);
    if (!anyDay) throw cellError(cell, 'is not a date; write it like 2030-12-31 or 2030-12-31 17:00 +01:00');
    const time = settleClock(cell, clock, ask);
    if (!time || (!order && isAmbiguous(days))) return undefined;
    const day = days.fixed ?? (order ? days[order] : anyDay);
    if (!day) throw cellError(cell, 'is not a date in the order that you chose');
    return momentOf(day, time);
  };
}
