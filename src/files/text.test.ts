import { describe, expect, test } from 'vitest';
import { refusalOf } from '../protocol/testing/examples';
import { decodeText, MAX_FILE_BYTES, UnknownEncodingError } from './text';

const TEXT = 'name,city\r\nZoë 😀,Köln\r\n';

describe.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  ['UTF-16 LE', (text: string) => Buffer.from(text, 'utf16le')],
  ['UTF-16 BE', (text: string) => Buffer.from(text, 'utf16le').swap16()],
])('%s', (_, encode) => {
  test('is read with or without a byte-order mark', () => {
    expect(decodeText(encode(TEXT))).toBe(TEXT);
    expect(decodeText(encode(`\uFEFF${TEXT}`))).toBe(TEXT);
  });

  test('is known by its mark when it has no ASCII', () => {
    expect(decodeText(encode('\uFEFF東京'))).toBe('東京');
  });

  test('loses only the first U+FEFF', () => {
    expect(decodeText(encode('\uFEFF\uFEFFa\uFEFF'))).toBe('\uFEFFa\uFEFF');
  });

  test('is read as such even when a code page is named', () => {
    expect(decodeText(encode(TEXT), 'windows-1251')).toBe(TEXT);
  });
});

test('an empty file is empty text', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});

test('a stray zero byte does not make UTF-8 pass for UTF-16', () => {
  expect(decodeText(Buffer.from(`${TEXT}\0`))).toBe(`${TEXT}\0`);
});

test.each([
  ['is cut within a character', Buffer.from(TEXT, 'utf16le').subarray(0, -1)],
  ['has a lone surrogate', Buffer.from('\uFEFFa\ud800b', 'utf16le')],
])('UTF-16 that %s is refused as damaged', (_, bytes) => {
  expect(() => decodeText(bytes)).toThrow('file: is damaged');
});

test('a code page is never guessed, and is used when it is named', () => {
  const bytes = Uint8Array.of(0x4b, 0xf6, 0x6c, 0x6e);
  expect(() => decodeText(bytes)).toThrow(UnknownEncodingError);
  expect(decodeText(bytes, 'windows-1252')).toBe('Köln');
  expect(decodeText(bytes, 'windows-1251')).toBe('Kцln');
});

test('a file may be 20 MiB and no more', () => {
  expect(decodeText(Buffer.alloc(MAX_FILE_BYTES, 'a')).length).toBe(20 * 2 ** 20);
  expect(refusalOf(() => decodeText(new Uint8Array(MAX_FILE_BYTES + 1))).code).toBe(-32005);
});

test('Ctrl-Z ends a file, and is kept anywhere else', () => {
  expect(decodeText(Buffer.from('a\r\n\x1A\x1A\r\n'))).toBe('a\r\n');
  expect(decodeText(Buffer.from('a\x1Ab'))).toBe('a\x1Ab');
});
