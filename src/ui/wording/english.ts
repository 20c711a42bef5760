import { inEnglish } from '../../protocol/msg';

const CASE = String.raw`\{((?:[^{}]|\{\w+\})*)\}`;
const PLURAL = new RegExp(String.raw`\{(\w+), plural,(?: one ${CASE})? other ${CASE}\}`, 'g');

/** Fills in a source without the ICU library, which English then need not load. A test holds the two equal. */
export function formatEnglish(
  source: string,
  values: Record<string, string | number>,
  locale: string,
): string {
  const chosen = source.replace(PLURAL, (_plural, name: string, one: string | undefined, other: string) => {
    const count = values[name] as number;
    return (count === 1 ? (one ?? other) : other).replaceAll('#', count.toLocaleString(locale));
  });
  return inEnglish({ source: chosen, values });
}
