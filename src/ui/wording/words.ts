import { currentLocale } from './translate';

export function formatCount(count: number): string {
  return count.toLocaleString(currentLocale());
}

export function hexOfType(type: bigint): string {
  return `${type < 0n ? '-' : ''}0x${(type < 0n ? -type : type).toString(16)}`;
}

export function formatList(items: readonly string[]): string {
  return new Intl.ListFormat(currentLocale()).format(items);
}

/** An exact amount, such as "1,250.5 LTO". */
export function formatLto(amount: bigint): string {
  // As text, since a number would round a large amount.
  const exact = `${amount}E-8` as Intl.StringNumericLiteral;
  return `${new Intl.NumberFormat(currentLocale(), { maximumFractionDigits: 8 }).format(exact)} LTO`;
}
