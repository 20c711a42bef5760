import type { Messages } from '@lingui/core';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { gzipSync } from 'fflate';
import { type GetTextTranslations, po } from 'gettext-parser';
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'vite';
import { messageId } from '../../src/ui/wording/message-id.ts';

export const LANGUAGES_FOLDER = 'src/ui/languages';

export const catalogPath = (language: string): string => `${LANGUAGES_FOLDER}/${language}.po`;

export const languages = (): string[] =>
  readdirSync(LANGUAGES_FOLDER).flatMap((file) => (file.endsWith('.po') ? basename(file, '.po') : []));

export const readPo = (path: string): GetTextTranslations => po.parse(readFileSync(path, 'utf8'));

/** From each English source to its translation, which is empty where there is none. */
export function readCatalog(path: string): Map<string, string> {
  const entries = Object.values(readPo(path).translations[''] ?? {});
  return new Map(entries.flatMap(({ msgid, msgstr }) => (msgid ? [[msgid, msgstr[0] ?? ''] as const] : [])));
}

function compile(texts: Iterable<readonly [string, string]>, isUsed: (source: string) => boolean): Messages {
  return Object.fromEntries(
    [...texts].flatMap(([source, text]) =>
      text && isUsed(source) ? [[messageId(source), compileMessageOrThrow(text)] as const] : [],
    ),
  );
}

/** A third of its size, which keeps all languages within the byte budgets. */
const pack = (catalog: Messages): string =>
  Buffer.from(gzipSync(Buffer.from(JSON.stringify(catalog)), { level: 9, mtime: 0 })).toString('base64');

/** Lets code import catalogs, compiled, so that no parser is shipped. */
export function catalogs(isUsed: (source: string) => boolean = () => true): Plugin {
  return {
    name: 'catalogs',
    load(id) {
      if (!id.endsWith('.po')) return undefined;
      return {
        code: `export default ${JSON.stringify(pack(compile(readCatalog(id), isUsed)))}`,
        moduleType: 'js',
      };
    },
  };
}
