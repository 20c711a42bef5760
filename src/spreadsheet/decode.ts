import { CODE_PAGES, type CodePage, decodeCodePage } from '../files/code-pages';
import { refusal } from '../files/refusal';
import { decodeText, UnknownEncodingError } from '../files/text';
import { msg } from '../protocol/msg';
import type { Ask } from './questions';

/** Each option shows the same piece of the file, so the user can pick the one that looks right. */
export function askCodePage(bytes: Uint8Array, ask: Ask): CodePage | undefined {
  return ask<CodePage>('code-page', () => {
    const firstForeign = bytes.findIndex((byte) => byte > 0x7f);
    const piece = bytes.subarray(Math.max(0, firstForeign - 8), firstForeign + 16);
    const labels = Object.entries(CODE_PAGES).map(([codePage, name]) => {
      const reading = decodeCodePage(piece, codePage as CodePage).replace(/[\s\p{C}]+/gu, ' ');
      return [codePage, msg('{reading} ({name})', { name, reading })] as const;
    });
    return {
      prompt: msg('This file is not Unicode. Which reading looks right? If none does, save it as UTF-8.'),
      labels: Object.fromEntries(labels),
    };
  });
}

/** Undefined for text in a code page. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (!(error instanceof UnknownEncodingError)) throw error;
    if (bytes.includes(0))
      throw refusal(msg('This file is not text or a workbook. Open an .xlsx, .ods, CSV or JSON file.'));
    return undefined;
  }
}
