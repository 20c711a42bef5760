/** A short key for an English source, so that a catalog need not hold the English too. CI finds a clash. */
export function messageId(source: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < source.length; index++)
    hash = Math.imul(hash ^ source.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}
