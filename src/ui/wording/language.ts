import { activate, type Catalog } from './translate';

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

export function speak(language: string, catalog: Catalog | undefined): void {
  // Dates and numbers follow the user's region. Some systems report a tag that Intl refuses, such as en-US@posix.
  const regional = navigator.languages.find((tag) => /^\w+-[A-Z]{2}$/.test(tag) && baseOf(tag) === language);
  activate(regional ?? language, catalog);
  document.documentElement.lang = language;
}
