import { unpackCatalog } from '../ui/wording/catalog';
import { languageOfCatalog, speak } from '../ui/wording/language';
import { t } from '../ui/wording/translate';

const CATALOGS = new Map(
  Object.entries(
    import.meta.glob<string>(['../ui/languages/*.po', '!**/en.po'], { eager: true, import: 'default' }),
  ).map(([path, catalog]) => [languageOfCatalog(path), catalog]),
);

export const LANGUAGES = ['en', ...CATALOGS.keys()];

export async function switchTo(language: string): Promise<void> {
  const packed = CATALOGS.get(language);
  speak(language, packed === undefined ? undefined : await unpackCatalog(packed));
  document.title = t('Check a proof');
}
