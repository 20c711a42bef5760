import type { Messages } from '@lingui/core';
import { activate, t } from '../ui/wording/translate';

const CATALOGS = new Map(
  Object.entries(import.meta.glob<Messages>('../ui/languages/*.po', { eager: true, import: 'default' })).map(
    ([path, catalog]) => [path.replace(/^.*\/|\.po$/g, ''), catalog],
  ),
);

export const LANGUAGES = [...CATALOGS.keys()];

const baseOf = (tag: string): string => tag.replace(/-.*/, '').toLowerCase();

/** The first of the browser's languages that has a catalog. */
export function preferredLanguage(): string {
  const offered = navigator.languages.flatMap(
    (tag) =>
      LANGUAGES.find((known) => known === tag) ??
      LANGUAGES.find((known) => baseOf(known) === baseOf(tag)) ??
      [],
  );
  return offered[0] ?? 'en';
}

/** In that language itself, so that its speakers can find it. */
export function nameOf(language: string): string {
  const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
  return name.charAt(0).toLocaleUpperCase(language) + name.slice(1);
}

export function speak(language: string): void {
  // Dates and numbers follow the user's region. Some systems report a tag that Intl refuses, such as en-US@posix.
  const regional = navigator.languages.find((tag) => /^\w+-[A-Z]{2}$/.test(tag) && baseOf(tag) === language);
  activate(regional ?? language, CATALOGS.get(language));
  document.documentElement.lang = language;
  document.title = t('Check a proof');
}
