import type { CodePage } from '../../files/code-pages';
import { checkFileSize, decodeText, UnknownEncodingError } from '../../files/text';
import { FieldError } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import { readCliAccounts } from './cli-accounts';
import type { ImportedAccount } from './imported-account';
import { isWebWalletExport, readWebWalletExport } from './web-wallet';

export type { ImportedAccount };

/** The parser spends memory on each list and object. A backup has far fewer. */
const MAX_JSON_PARTS = 1_000_000;

/** `codePage` is set for a file that is not Unicode, whose names may then be misread. */
export type AccountFile =
  | { kind: 'accounts'; accounts: ImportedAccount[]; codePage?: CodePage }
  | { kind: 'encrypted'; open(password: string): Promise<ImportedAccount[]> }
  | { kind: 'backup'; json: unknown };

function parseObject(text: string): object {
  const part = /[[{,]/g;
  for (let count = 0; part.test(text); count++)
    if (count > MAX_JSON_PARTS)
      throw new FieldError(msg('file'), msg('holds too much to be an account file'));
  try {
    // None of these formats has a long number, and the exact parser takes 30 times the memory.
    return JSON.parse(text) as object;
  } catch {
    // The parser's message quotes the text, which may hold a secret.
    throw new FieldError(
      msg('file'),
      msg('is damaged: it starts as JSON but is cut short or has been changed'),
    );
  }
}

/** lto-cli writes in the system's code page, which on Windows is not Unicode. */
function decode(input: Uint8Array | string, codePage: CodePage): { text: string; codePage?: CodePage } {
  checkFileSize(input.length);
  if (typeof input === 'string') return { text: input };
  try {
    return { text: decodeText(input) };
  } catch (error) {
    if (!(error instanceof UnknownEncodingError)) throw error;
    return { text: decodeText(input, codePage), codePage };
  }
}

/** Takes a file or pasted text. Tells the formats apart by their content, since people rename files. */
export function readAccountFile(
  input: Uint8Array | string,
  codePage: CodePage = 'windows-1252',
): AccountFile {
  const { text: whole, ...guess } = decode(input, codePage);
  const text = whole.trim();
  if (text === '') throw new FieldError(msg('file'), msg('is empty'));
  if (text.startsWith('{')) {
    // These are written as UTF-8, so there is no code page to guess.
    if (guess.codePage) throw new UnknownEncodingError();
    const json = parseObject(text);
    if ('kind' in json && (json.kind === 'liaison-backup' || json.kind === 'liaison-vault'))
      return { kind: 'backup', json };
    if (isWebWalletExport(json)) return { kind: 'encrypted', open: readWebWalletExport(json) };
  } else if (/^[ \t]{0,99}\[[^\r\n{]{1,999}\]/m.test(text)) {
    return { kind: 'accounts', accounts: readCliAccounts(whole), ...guess };
  }
  throw new FieldError(
    msg('file'),
    msg("is not a Liaison backup, an export of LTO's web wallet or lto-cli's accounts.ini"),
  );
}
