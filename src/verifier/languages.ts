import { languageOfCatalog, speak } from '../ui/wording/language';
import { t } from '../ui/wording/translate';

const CATALOGS = new Map(
  Object.entries(
    import.meta.glob<string>(['../ui/languages/*.po', '!**/en.po'], { eager: true, import: 'default' }),
  ).map(([path, catalog]) => [languageOfCatalog(path), catalog]),
);

export const LANGUAGES = ['en', ...CATALOGS.keys()];

export async function switchTo(language: string): Promise<void> {
  await speak(language, CATALOGS.get(language));
  document.title = t('Check a proof');
}
