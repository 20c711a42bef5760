/** Maps a long list a slice at a time, and lets other work run in between. A short one waits for nothing. */
export async function mapInSlices<T, R>(
  items: readonly T[],
  work: (item: T, index: number) => R,
  perSlice = 400,
): Promise<R[]> {
  const results: R[] = [];
  for (const [index, item] of items.entries()) {
    if (index > 0 && index % perSlice === 0) await new Promise((resolve) => setTimeout(resolve));
    results.push(work(item, index));
  }
  return results;
}
