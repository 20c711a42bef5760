import { checkFileSize, decodeText, UnknownEncodingError } from '../files/text';
import { FieldError } from '../protocol/errors';
import { msg } from '../protocol/msg';
import type { Ask } from './questions';

const CODE_PAGES = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  macintosh: 'Western European, from a Mac',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
};

/** A ZIP archive (.xlsx, .ods, .numbers) and an OLE container (.xls). */
const WORKBOOK_SIGNATURES = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

/** Each option shows the same piece of the file, so the user can pick the one that looks right. */
function askCodePage(bytes: Uint8Array, ask: Ask): string | undefined {
  return ask('code-page', () => {
    const firstForeign = bytes.findIndex((byte) => byte > 0x7f);
    const piece = bytes.subarray(Math.max(0, firstForeign - 8), firstForeign + 16);
    const labels = Object.entries(CODE_PAGES).map(([codePage, name]): [string, string] => [
      codePage,
      `${name}: ${new TextDecoder(codePage).decode(piece).replace(/[\s\p{C}]+/gu, ' ')}`,
    ]);
    return {
      prompt: 'This file is not Unicode. Which reading looks right?',
      labels: Object.fromEntries(labels),
    };
  });
}

export function decodeSheet(input: Uint8Array | string, ask: Ask): string | undefined {
  checkFileSize(input.length);
  if (typeof input === 'string') return input.replace(/^\uFEFF/, '');
  if (WORKBOOK_SIGNATURES.some((signature) => signature.every((byte, index) => input[index] === byte))) {
    throw new FieldError(
      msg('file'),
      msg('is a workbook such as .xlsx; save it as CSV, or copy its cells and paste them'),
    );
  }
  try {
    return decodeText(input);
  } catch (error) {
    if (!(error instanceof UnknownEncodingError)) throw error;
    if (input.includes(0))
      throw new FieldError(msg('file'), msg('is not text; open a CSV, TSV or JSON file'));
    const codePage = askCodePage(input, ask);
    return codePage && decodeText(input, codePage);
  }
}
