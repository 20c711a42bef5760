import { zipSync } from 'fflate';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import packageJson from '../package.json' with { type: 'json' };

// A zip holds local time, so a date that is made in local time is the same in every zone.
const FIXED_TIME = new Date(2020, 0, 1, 12);

/** The same files always give the same bytes: their order and their times are fixed. */
function zipOf(folder: string): Uint8Array {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'))
    .sort();
  return zipSync(Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file))])), {
    level: 9,
    mtime: FIXED_TIME,
  });
}

mkdirSync('release', { recursive: true });
for (const browser of ['chrome', 'firefox']) {
  const path = `release/liaison-${packageJson.version}-${browser}.zip`;
  const zip = zipOf(`dist/${browser}`);
  writeFileSync(path, zip);
  console.log(`${createHash('sha256').update(zip).digest('hex')}  ${path}`);
}
