/**
 * The parts of an address that people compare. The first three characters say little, so each part is
 * long enough that two honest addresses share it less than once in 100 million pairs.
 */
function glimpses(address: string): string[] {
  return [`${address.slice(0, 4)}…${address.slice(-3)}`, `${address.slice(0, 8)}…`, `…${address.slice(-5)}`];
}

export type LookAlikeFinder = (address: string) => string | undefined;

/** Finds the known address that an unknown one only resembles. */
export function lookAlikeFinder(knownAddresses: Iterable<string>): LookAlikeFinder {
  const known = new Set(knownAddresses);
  let byGlimpse: Map<string, string> | undefined;
  return (address) => {
    if (known.has(address)) return undefined;
    if (!byGlimpse) {
      byGlimpse = new Map();
      for (const other of known) for (const glimpse of glimpses(other)) byGlimpse.set(glimpse, other);
    }
    return glimpses(address)
      .map((glimpse) => byGlimpse?.get(glimpse))
      .find(Boolean);
  };
}
