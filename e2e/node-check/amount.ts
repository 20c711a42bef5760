/** The wallet's own formatter follows its language, and needs the bundler for that. */
export function formatLto(amount: bigint): string {
  const exact = `${amount}E-8` as Intl.StringNumericLiteral;
  return `${new Intl.NumberFormat('en', { maximumFractionDigits: 8 }).format(exact)} LTO`;
}
