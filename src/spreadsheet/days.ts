export interface Day {
  year: number;
  /** From 1. */
  month: number;
  day: number;
}

export type DateOrder = 'day-first' | 'month-first' | 'year-first';

/** The real days that a date could mean: `fixed` when its spelling says the order, else one for each order. */
export type DayReadings = Partial<Record<DateOrder | 'fixed', Day>>;

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;

function dayOf(yearText: string, month: number | string, dayText: string): Day | undefined {
  if (!/^(\d\d|[1-9]\d{3})$/.test(yearText) || !/^\d\d?$/.test(dayText)) return undefined;
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0);
  const day = { year, month: Number(month), day: Number(dayText) };
  const date = new Date(Date.UTC(year, day.month - 1, day.day));
  return date.getUTCMonth() === day.month - 1 && date.getUTCDate() === day.day ? day : undefined;
}

function monthNamed(name: string): number {
  return name.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(name)) + 1;
}

/** Takes a date in lower case, without its time. */
export function readDays(text: string): DayReadings {
  const parts = text
    .replace(WEEKDAY, '')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(?<=\d)(st|nd|rd|th)\b( of\b)?/, '')
    .split(/[ ,./\-–年月日]+/)
    .filter(Boolean);
  if (parts.length !== 3) return {};
  const [first = '', second = '', third = ''] = parts;
  if (first.length === 4 && /^\d+$/.test(first))
    return { fixed: dayOf(first, monthNamed(second) || second, third) };
  if (monthNamed(first)) return { fixed: dayOf(third, monthNamed(first), second) };
  if (monthNamed(second)) return { fixed: dayOf(third, monthNamed(second), first) };
  return {
    'day-first': dayOf(third, second, first),
    'month-first': dayOf(third, first, second),
    'year-first': dayOf(first, second, third),
  };
}

export function describeDay({ year, month, day }: Day): string {
  return `${day} ${MONTHS[month - 1]?.replace(/^./, (initial) => initial.toUpperCase()) ?? ''} ${year}`;
}
