import { decodeText } from '../../files/text';
import { FieldError } from '../../protocol/errors';
import { parseJson } from '../../protocol/json-text';
import { msg } from '../../protocol/msg';
import { readCliAccounts } from './cli-accounts';
import type { ImportedAccount } from './imported-account';
import { isWebWalletExport, readWebWalletExport } from './web-wallet';

export type { ImportedAccount };

export type AccountFile =
  | { kind: 'accounts'; accounts: ImportedAccount[] }
  | { kind: 'encrypted'; open(password: string): Promise<ImportedAccount[]> }
  | { kind: 'backup'; json: unknown };

function parseObject(text: string): object {
  try {
    return parseJson(text, 'file') as object;
  } catch {
    // The parser's message quotes the text, which may hold a secret.
    throw new FieldError(
      msg('file'),
      msg('is damaged: it starts as JSON but is cut short or has been changed'),
    );
  }
}

/** Tells the formats apart by their content, since people rename files. */
export function readAccountFile(bytes: Uint8Array): AccountFile {
  const text = decodeText(bytes).trim();
  if (text === '') throw new FieldError(msg('file'), msg('is empty'));
  if (text.startsWith('{')) {
    const json = parseObject(text);
    if ('kind' in json && json.kind === 'liaison-backup') return { kind: 'backup', json };
    if (isWebWalletExport(json)) return { kind: 'encrypted', open: readWebWalletExport(json) };
  } else if (/^[ \t]*\[[^\r\n{]+\]/m.test(text)) {
    return { kind: 'accounts', accounts: readCliAccounts(text) };
  }
  throw new FieldError(
    msg('file'),
    msg("is not a Liaison backup, an export of LTO's web wallet or lto-cli's accounts.ini"),
  );
}
