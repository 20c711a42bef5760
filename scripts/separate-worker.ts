import type { Plugin } from 'vite';

const COPY = '?in-worker';

/**
 * Gives the worker its own copy of each module that it shares with the pages. Every file of an
 * extension is a trip to the browser's process, and sharing would split both into many.
 */
export function separateWorker(entry: string): Plugin {
  return {
    name: 'separate-worker',
    enforce: 'pre',
    async resolveId(source, importer, options) {
      if (!importer?.endsWith(entry) && !importer?.endsWith(COPY)) return null;
      const resolved = await this.resolve(source, importer.replace(COPY, ''), options);
      return resolved && !resolved.id.startsWith('\0') ? { ...resolved, id: resolved.id + COPY } : resolved;
    },
  };
}
