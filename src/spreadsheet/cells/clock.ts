import type { Day } from './days';

export interface Clock {
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** Minutes ahead of UTC; absent for the user's own zone. */
  offset?: number;
}

export const END_OF_DAY: Clock = { hour: 23, minute: 59, second: 59, millisecond: 999 };

const TIME =
  /(?:(?<=\d)t|,? (?:(?:at|om|um|à|a las|alle|às|kl\.?) )?)(\d\d?)[:h]([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.? ?m\.?|uur|uhr)? ?(z|utc|gmt)? ?(?:([+-])(0?\d|1[0-4])(?::?([0-5]\d))?)?$/;

/** Takes lower case. What is not a valid time stays with the date, which is then refused. */
export function splitClock(text: string): { date: string; clock?: Clock } {
  const match = TIME.exec(text);
  if (!match) return { date: text };
  const [, hour, minute, second = '0', fraction = '', half, utc, sign, zoneHours = '0', zoneMinutes = '0'] =
    match;
  if (Number(hour) > (half ? 12 : 23)) return { date: text };
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const clock = {
    hour: half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour),
    minute: Number(minute),
    second: Number(second),
    millisecond: Number(fraction.padEnd(3, '0').slice(0, 3)),
    offset: (utc ?? sign) ? offset : undefined,
  };
  return { date: text.slice(0, match.index), clock };
}

export function isLocalMidnight({ hour, minute, second, millisecond, offset }: Clock): boolean {
  return offset === undefined && hour + minute + second + millisecond === 0;
}

export function momentOf({ year, month, day }: Day, clock: Clock): Date {
  // Counting back from the next day also holds where the clocks change at midnight.
  if (clock === END_OF_DAY) return new Date(new Date(year, month - 1, day + 1).getTime() - 1);
  const parts = [year, month - 1, day, clock.hour, clock.minute, clock.second, clock.millisecond] as const;
  return clock.offset === undefined
    ? new Date(...parts)
    : new Date(Date.UTC(...parts) - clock.offset * 60_000);
}
