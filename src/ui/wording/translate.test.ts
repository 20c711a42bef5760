import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { expect, onTestFinished, test } from 'vitest';
import { FieldError } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import { catalogOf } from './catalog';
import { messageId } from './message-id';
import { activate, errorText, t } from './translate';
import { formatList, formatLto } from './words';

const COUNT = '{count, plural, one {# association} other {# associations}}';

function speakDutch(catalog: Record<string, string>) {
  activate(
    'nl',
    catalogOf(
      Object.fromEntries(
        Object.entries(catalog).map(([source, text]) => [messageId(source), compileMessageOrThrow(text)]),
      ),
    ),
  );
  onTestFinished(() => activate('en'));
}

test('plurals, numbers, amounts and lists follow the language', () => {
  const all = () => [
    t(COUNT, { count: 1 }),
    t(COUNT, { count: 1200 }),
    formatLto(123_450_000_000n),
    formatList(['a', 'b', 'c']),
  ];
  expect(all()).toEqual(['1 association', '1,200 associations', '1,234.5 LTO', 'a, b, and c']);
  speakDutch({ [COUNT]: '{count, plural, one {# associatie} other {# associaties}}' });
  expect(all()).toEqual(['1 associatie', '1.200 associaties', '1.234,5 LTO', 'a, b en c']);
});

test('an error is translated for the user and stays English for a program', () => {
  speakDutch({ 'is longer than {limit} bytes': 'is langer dan {limit} bytes', file: 'bestand' });
  const error = new FieldError(msg('file'), msg('is longer than {limit} bytes', { limit: 9 }));
  expect([errorText(error), error.message]).toEqual([
    'bestand: is langer dan 9 bytes',
    'file: is longer than 9 bytes',
  ]);
});

test("somebody's text goes through a translation as it is", () => {
  speakDutch({ 'Remove {name}': '{name} verwijderen' });
  const name = '\\u202E {name} \0 $& #';
  expect(t('Remove {name}', { name })).toBe(`${name} verwijderen`);
});

test('an error shows what is invisible in the text that it quotes', () => {
  expect(errorText(new Error('pay\u202Egnp.exe'))).toBe('pay\\u202Egnp.exe');
});
