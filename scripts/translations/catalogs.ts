import type { Messages } from '@lingui/core';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { type GetTextTranslations, po } from 'gettext-parser';
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'vite';
import { messageId } from '../../src/ui/wording/message-id.ts';
import { allMessages } from './sources.ts';

export const LANGUAGES_FOLDER = 'src/ui/languages';

const PLURAL = /\{\w+, plural,/;

export const catalogPath = (language: string): string => `${LANGUAGES_FOLDER}/${language}.po`;

export const languages = (): string[] =>
  readdirSync(LANGUAGES_FOLDER).flatMap((file) => (file.endsWith('.po') ? basename(file, '.po') : []));

export const readPo = (path: string): GetTextTranslations => po.parse(readFileSync(path, 'utf8'));

/** From each English source to its translation, which is empty where there is none. */
export function readCatalog(path: string): Map<string, string> {
  const entries = Object.values(readPo(path).translations[''] ?? {});
  return new Map(entries.flatMap(({ msgid, msgstr }) => (msgid ? [[msgid, msgstr[0] ?? ''] as const] : [])));
}

/** English stands in the source, and needs a catalog only for what takes an ICU parser. */
export function compileCatalog(path: string, isUsed: (source: string) => boolean = () => true): Messages {
  const texts =
    basename(path) === 'en.po'
      ? [...allMessages(PLURAL).keys()]
          .filter((source) => PLURAL.test(source))
          .map((source) => [source, source] as const)
      : [...readCatalog(path)];
  const entries = texts.flatMap(([source, text]) => {
    return text && isUsed(source) ? [[messageId(source), compileMessageOrThrow(text)] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** Lets code import a catalog, compiled, so that no parser is shipped. */
export function catalogs(isUsed?: (source: string) => boolean): Plugin {
  return {
    name: 'catalogs',
    load(path) {
      if (!path.endsWith('.po')) return undefined;
      return { code: `export default ${JSON.stringify(compileCatalog(path, isUsed))}`, moduleType: 'js' };
    },
  };
}
