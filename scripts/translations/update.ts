// Brings each catalog in step with the source: adds new messages, untranslated, and drops those that are gone.
import { type GetTextTranslation, po } from 'gettext-parser';
import { writeFileSync } from 'node:fs';
import { catalogPath, languages, readPo } from './catalogs';
import { allMessages } from './sources';

const messages = allMessages();

for (const language of languages()) {
  const known = readPo(catalogPath(language)).translations[''] ?? {};
  const entries = [...messages].map(([msgid, paths]): GetTextTranslation => {
    // Only the English catalog says where a message is used, so that moving a file changes one catalog.
    if (language === 'en') return { msgid, msgstr: [''], comments: { reference: [...paths].join('\n') } };
    return known[msgid] ?? { msgid, msgstr: [''] };
  });
  const catalog = {
    charset: 'utf-8',
    headers: { Language: language, 'Content-Type': 'text/plain; charset=utf-8' },
    translations: { '': Object.fromEntries(entries.map((entry) => [entry.msgid, entry])) },
  };
  writeFileSync(catalogPath(language), `${po.compile(catalog, { foldLength: 0, sort: true }).toString()}\n`);
  const missing = entries.filter(({ msgstr }) => !msgstr[0]).length;
  if (language !== 'en') console.log(`${language}: ${missing} of ${entries.length} to translate`);
}
