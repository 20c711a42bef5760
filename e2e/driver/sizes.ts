import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

interface Manifest {
  content_scripts: { js: string[] }[];
  background: { service_worker?: string; scripts?: string[] };
}

export const BUDGETS = { page: 6500, worker: 290_000, approval: 300_000, extension: 1_500_000 };

function withImports(file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, path = ''] of readFileSync(file, 'utf8').matchAll(
    /(?:from|import)\s*["'`](\.[^"'`]+)["'`]/g,
  )) {
    withImports(join(dirname(file), path), found);
  }
  return found;
}

/** The bytes that go into each page, that the worker and a plain approval load, and of the whole unpacked extension. */
export function sizesOf(folder: string): typeof BUDGETS {
  const { content_scripts, background } = JSON.parse(
    readFileSync(join(folder, 'manifest.json'), 'utf8'),
  ) as Manifest;
  const total = (files: Iterable<string>): number =>
    [...files].reduce((sum, file) => sum + statSync(file).size, 0);
  const all = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return {
    page: total(content_scripts.flatMap(({ js }) => js.map((file) => join(folder, file)))),
    worker: total(withImports(join(folder, background.service_worker ?? background.scripts?.[0] ?? ''))),
    approval: total(
      withImports(
        join(
          folder,
          /src="([^"]+)"/.exec(readFileSync(join(folder, 'src/popup/approval.html'), 'utf8'))?.[1] ?? '',
        ),
      ),
    ),
    extension: total(all.map((entry) => join(entry.parentPath, entry.name))),
  };
}
