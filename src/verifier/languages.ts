import type { Messages } from '@lingui/core';
import { languageOfCatalog, speak } from '../ui/wording/language';
import { t } from '../ui/wording/translate';

const CATALOGS = new Map(
  Object.entries(import.meta.glob<Messages>('../ui/languages/*.po', { eager: true, import: 'default' })).map(
    ([path, catalog]) => [languageOfCatalog(path), catalog],
  ),
);

export const LANGUAGES = [...CATALOGS.keys()];

export function switchTo(language: string): void {
  speak(language, CATALOGS.get(language));
  document.title = t('Check a proof');
}
