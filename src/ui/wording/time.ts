const formats = new Map<string, Intl.DateTimeFormat>();

function formatWith(name: string, options: Intl.DateTimeFormatOptions, ms: bigint | number): string {
  const date = new Date(Number(ms));
  if (Number.isNaN(date.getTime())) return `${ms} ms`;
  const format = formats.get(name) ?? new Intl.DateTimeFormat(undefined, options);
  formats.set(name, format);
  return format.format(date);
}

/** In the user's own zone, which it names. */
export function formatTime(ms: bigint | number): string {
  return formatWith('time', { dateStyle: 'medium', timeStyle: 'long' }, ms);
}

export function formatDay(ms: bigint | number): string {
  return formatWith('day', { dateStyle: 'medium' }, ms);
}

export function formatExpiry(expires: bigint): string {
  return expires === 0n ? 'never' : formatTime(expires);
}

/** The value of a `datetime-local` field, which is in the user's zone and does not say so. */
export function toLocalInput(ms: number): string {
  const date = new Date(ms - new Date(ms).getTimezoneOffset() * 60_000);
  return Number.isNaN(date.getTime()) ? '' : date.toISOString().slice(0, 16);
}
