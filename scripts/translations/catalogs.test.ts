import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { expect, test } from 'vitest';
import { catalogOf } from '../../src/ui/wording/catalog';
import { formatEnglish } from '../../src/ui/wording/english';
import { messageId } from '../../src/ui/wording/message-id';
import { catalogPath, languages, readCatalog } from './catalogs';
import { allMessages } from './sources';

const sources = [...allMessages().keys()].sort();

/** Each placeholder by name, with its kind where it has one. */
function placeholders(tokens: any, found = new Set<string>()): string[] {
  for (const token of Array.isArray(tokens) ? tokens : []) {
    if (!Array.isArray(token)) continue;
    const [name, kind, cases = {}] = token;
    found.add(kind ? `${name}: ${kind}` : name);
    for (const branch of Object.values(cases)) placeholders(branch, found);
  }
  return [...found].sort();
}

const placeholdersOf = (message: string) => placeholders(compileMessageOrThrow(message));

test('the wallet speaks at least its four languages', () => {
  expect(languages()).toEqual(expect.arrayContaining(['de', 'en', 'es', 'nl']));
});

test('no two messages share an id', () => {
  expect(new Set(sources.map(messageId)).size).toBe(sources.length);
});

test.each(languages())(
  '%s has each message of the source and no other; if not, run `npm run messages`',
  (language) => {
    expect([...readCatalog(catalogPath(language)).keys()].sort()).toEqual(sources);
  },
);

test.each(languages().filter((language) => language !== 'en'))(
  '%s translates each message, with the same placeholders',
  (language) => {
    const wrong = [...readCatalog(catalogPath(language))].filter(
      ([source, text]) => text === '' || String(placeholdersOf(text)) !== String(placeholdersOf(source)),
    );
    expect(wrong).toEqual([]);
  },
);

test.each([0, 1, 2, 1200])('English reads the same without the ICU library, at a count of %i', (count) => {
  const library = catalogOf(
    Object.fromEntries(sources.map((source) => [messageId(source), compileMessageOrThrow(source)])),
  );
  for (const source of sources) {
    const named = placeholdersOf(source).map((placeholder) => placeholder.split(': '));
    const values = Object.fromEntries(named.map(([name, kind]) => [name, kind ? count : `<${name} #>`]));
    expect(formatEnglish(source, values, 'en-GB')).toBe(library(source, values, 'en-GB'));
  }
});
