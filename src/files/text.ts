import { fromUtf8 } from '../protocol/bytes';
import { ErrorCode, FieldError, WalletError } from '../protocol/errors';
import { msg } from '../protocol/msg';
import { type CodePage, decodeCodePage } from './code-pages';

export const MAX_FILE_BYTES = 20 * 1024 * 1024;

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new WalletError(ErrorCode.OverLimit, msg('file: is larger than the limit of 20 MiB'));
}

/** UTF-16 shows in its byte-order mark or, lacking one, in the zero halves of ASCII characters. */
function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 512);
  const mostlyZero = (parity: number): boolean =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length > start.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

/** A file that is not Unicode. Its bytes do not say which code page it uses, so the user must. */
export class UnknownEncodingError extends FieldError {
  constructor() {
    super(msg('file'), msg('is not UTF-8 or UTF-16 text; save it as UTF-8 and open it again'));
  }
}

function decode(bytes: Uint8Array, codePage?: CodePage): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) {
    try {
      return new TextDecoder(utf16, { fatal: true }).decode(bytes);
    } catch {
      throw new FieldError(
        msg('file'),
        msg('is damaged: it starts as UTF-16 text and does not go on as such'),
      );
    }
  }
  const text = fromUtf8(bytes);
  if (text !== undefined) return text.replace(/^\uFEFF/, '');
  if (codePage === undefined) throw new UnknownEncodingError();
  return decodeCodePage(bytes, codePage);
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark; `codePage` is for what is neither. */
export function decodeText(bytes: Uint8Array, codePage?: CodePage): string {
  checkFileSize(bytes.length);
  const text = decode(bytes, codePage);
  // DOS programs end a file with Ctrl-Z, and some fill its last block with more.
  const mark = text.indexOf('\x1A', text.length - 512);
  return mark >= 0 && text.slice(mark).replaceAll('\x1A', '').trim() === '' ? text.slice(0, mark) : text;
}
