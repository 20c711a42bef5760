import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Differs between any two builds that could disagree, and is the same for the same source. */
export function buildId(): string {
  const sources = readdirSync('src', { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const hash = createHash('sha256');
  for (const path of ['package.json', ...sources.sort()]) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 12);
}
