// A language that is longer than any real one and that the tours can still read: English, padded with
// unbreakable spaces, which a locator ignores. It takes the place of German in a copy of the extension.
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import type { Page } from '@playwright/test';
import { po } from 'gettext-parser';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { messageId } from '../../src/ui/wording/message-id';
import { BUILT_EXTENSION } from '../driver/chromium';

const PAD = '\u2007';

function padded(tokens: any): any {
  if (typeof tokens === 'string') return tokens.replaceAll(' ', `${PAD} `);
  return tokens.map((token: any) => {
    if (typeof token === 'string') return padded(token);
    const [name, kind, cases] = token;
    return kind
      ? [
          name,
          kind,
          Object.fromEntries(
            Object.entries(cases).map(([form, text]) => [
              form,
              typeof text === 'object' ? padded(text) : text,
            ]),
          ),
        ]
      : token;
  });
}

export function copyWithPseudoLanguage(folder: string) {
  cpSync(BUILT_EXTENSION, folder, { recursive: true });
  const sources = Object.keys(po.parse(readFileSync('src/ui/languages/en.po')).translations['']!).filter(
    Boolean,
  );
  // A single word grows most.
  const catalog = sources.map((source) => [
    messageId(source),
    [...padded(compileMessageOrThrow(source)), /^[A-Z][^{]*$|[.?]$/.test(source) ? PAD.repeat(3) : ''],
  ]);
  const german = readdirSync(join(folder, 'assets')).find((name) => name.startsWith('de-'))!;
  writeFileSync(
    join(folder, 'assets', german),
    `export default '${gzipSync(JSON.stringify(Object.fromEntries(catalog))).toString('base64')}'`,
  );
}

/** Texts with words that no catalog gave. Users' own text, data, dates and units are not the catalog's. */
export function untranslatedOn(page: Page) {
  return page.evaluate((pad) => {
    const others =
      '.safe-text, .mono, .key, .phrase, .encoded, .origin, .brand, [translate=no]:not(html), option, textarea, .table-head, code, script';
    const texts: string[] = [];
    for (const element of document.querySelectorAll('body *')) {
      if (element.closest(others)) continue;
      const own = [...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])).join('');
      texts.push(
        own,
        ...['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
      );
    }
    return texts.filter(
      (text) =>
        !text.includes(pad) &&
        /^\s*[A-Z][a-z]+\s*$|\b[A-Za-z][a-z]+ [a-z]{2,}/.test(text) &&
        !text.includes('WWW'),
    );
  }, PAD);
}
