// People compare the start and the end of an address. On one network the first two characters are all but
// fixed, so two honest addresses share 9 at their ends once in 10^11 pairs. A batch of 10,000 against 20,000
// known addresses is 2.5 × 10^8 pairs. Where there are few pairs, less is enough.

const ALWAYS_ALIKE = 9;
const CLOSEST_ADDRESSES = 50;
const SMALL_BATCH = 500;

function resemble(a: string, b: string, fewPairs: boolean): boolean {
  if (a === b) return false;
  let [start, end] = [0, 0];
  while (a[start] === b[start]) start++;
  while (a.at(-1 - end) === b.at(-1 - end)) end++;
  return start + end >= ALWAYS_ALIKE || (fewPairs && ((start >= 4 && end >= 3) || start >= 8 || end >= 5));
}

/** Any two that resemble each other share one of these. */
const glimpses = (address: string): string[] => [address.slice(0, 7), address.slice(-3)];

function indexOf(addresses: Iterable<string>): (address: string) => string[] {
  const byGlimpse = new Map<string, string[]>();
  for (const address of addresses) {
    for (const glimpse of glimpses(address)) {
      const bucket = byGlimpse.get(glimpse);
      if (bucket) bucket.push(address);
      else byGlimpse.set(glimpse, [address]);
    }
  }
  return (address) => glimpses(address).flatMap((glimpse) => byGlimpse.get(glimpse) ?? []);
}

export interface LookAlikes {
  /** From a recipient to the known address that it only resembles. */
  ofKnown: Map<string, string>;
  /** From a new recipient to another new one. Nothing says which is the real one. */
  inBatch: Map<string, string>;
}

/** `known` has the closest first. What a node lists can add a finding, but never take one away. */
export function findLookAlikes(
  recipients: readonly string[],
  known: readonly string[],
  onChain: readonly string[],
): LookAlikes {
  const strangers = new Set(recipients);
  for (const address of known) strangers.delete(address);
  const candidatesFor = indexOf(strangers);
  const listed = new Set(onChain);
  const ofKnown = new Map<string, string>();
  [...known, ...listed].forEach((address, rank) => {
    for (const stranger of candidatesFor(address)) {
      if (ofKnown.has(stranger) || (rank >= known.length && listed.has(stranger))) continue;
      if (resemble(stranger, address, rank < CLOSEST_ADDRESSES)) ofKnown.set(stranger, address);
    }
  });
  const inBatch = new Map<string, string>();
  for (const stranger of strangers) {
    const twin = candidatesFor(stranger).find((other) =>
      resemble(stranger, other, strangers.size <= SMALL_BATCH),
    );
    if (twin && !ofKnown.has(stranger) && !ofKnown.has(twin)) inBatch.set(stranger, twin);
  }
  return { ofKnown, inBatch };
}
