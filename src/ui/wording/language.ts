import type { Messages } from '@lingui/core';
import { fromBase64 } from '../../protocol/bytes';
import { activate } from './translate';

export const languageOfCatalog = (path: string): string => path.replace(/^.*\/|\.po$/g, '');

const baseOf = (tag: string): string => tag.replace(/-.*/, '').toLowerCase();

/** The first of the browser's languages that is on offer. */
export function browserLanguage(offered: readonly string[]): string {
  return navigator.languages.map(baseOf).find((language) => offered.includes(language)) ?? 'en';
}

/** In that language itself, so that its speakers find it. */
export function languageName(language: string): string {
  const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
  return name.charAt(0).toLocaleUpperCase(language) + name.slice(1);
}

async function unpackCatalog(packed: string): Promise<Messages> {
  const json = new Blob([fromBase64(packed, 'catalog')])
    .stream()
    .pipeThrough(new DecompressionStream('gzip'));
  return (await new Response(json).json()) as Messages;
}

/** English has no catalog. */
export async function speak(language: string, packed: string | undefined): Promise<void> {
  const catalog = packed === undefined ? undefined : await unpackCatalog(packed);
  // Dates and numbers follow the user's region. Some systems report a tag that Intl refuses, such as en-US@posix.
  const regional = navigator.languages.find((tag) => /^\w+-[A-Z]{2}$/.test(tag) && baseOf(tag) === language);
  activate(regional ?? language, catalog);
  document.documentElement.lang = language;
}
