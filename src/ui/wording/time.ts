import { currentLocale, t } from './translate';

const formats = new Map<string, Intl.DateTimeFormat>();

function formatWith(options: Intl.DateTimeFormatOptions, ms: bigint | number): string {
  const date = new Date(Number(ms));
  if (Number.isNaN(date.getTime())) return `${ms} ms`;
  const key = [currentLocale(), options.dateStyle, options.timeStyle, options.timeZone].join();
  const format = formats.get(key) ?? new Intl.DateTimeFormat(currentLocale(), options);
  formats.set(key, format);
  // Some browsers put in narrow spaces, which would be shown as escapes among somebody's text.
  return format.format(date).replace(/\s/g, ' ');
}

/** In the user's own zone, which it names. */
export function formatTime(ms: bigint | number): string {
  return formatWith({ dateStyle: 'medium', timeStyle: 'long' }, ms);
}

export function formatDay(ms: bigint | number): string {
  return formatWith({ dateStyle: 'medium' }, ms);
}

/** A day where the time is midnight in UTC, as a bare date is stored; otherwise the whole time. */
export function formatDate(ms: bigint): string {
  return ms % 86_400_000n === 0n ? formatWith({ dateStyle: 'medium', timeZone: 'UTC' }, ms) : formatTime(ms);
}

export function formatLongDay(ms: bigint | number): string {
  return formatWith({ dateStyle: 'long' }, ms);
}

export function formatExpiry(expires: bigint): string {
  return expires === 0n ? t('never') : formatTime(expires);
}

/** The value of a `datetime-local` field, which is in the user's zone and does not say so. */
export function toLocalInput(ms: number): string {
  const date = new Date(ms - new Date(ms).getTimezoneOffset() * 60_000);
  return Number.isNaN(date.getTime()) ? '' : date.toISOString().slice(0, 16);
}

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

/** Rounded, in the largest unit that makes at least two of it, or a whole one. */
export function formatDuration(ms: number): string {
  const [unit, size] = UNITS.find(([, size]) => ms >= 2 * size || ms === size) ?? ['second', 1000];
  return new Intl.NumberFormat(currentLocale(), { style: 'unit', unit, unitDisplay: 'long' }).format(
    Math.max(1, Math.round(ms / size)),
  );
}
