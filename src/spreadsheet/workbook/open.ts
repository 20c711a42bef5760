import { refusal } from '../../files/refusal';
import { WalletError } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import { readArchive } from './archive';
import type { Workbook } from './cells';
import { damaged } from './limits';
import { openOds } from './ods';
import { openXlsx } from './xlsx';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls, and of an .xlsx with a password. */
const OLE = [0xd0, 0xcf, 0x11, 0xe0];

const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

export const isWorkbook = (bytes: Uint8Array): boolean => startsWith(bytes, ZIP) || startsWith(bytes, OLE);

const locked = (): WalletError =>
  refusal(
    msg('This workbook has a password. Open it in your spreadsheet program, and save a copy without one.'),
  );

/** Whatever the library or the unpacking trips over is damage to the file. */
async function orDamaged<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof WalletError ? error : damaged();
  }
}

async function openByKind(bytes: Uint8Array): Promise<Workbook> {
  if (startsWith(bytes, OLE)) {
    const names = new TextDecoder('utf-16le').decode(bytes);
    if (names.includes('EncryptedPackage')) throw locked();
    throw refusal(
      msg(
        'This is an old .xls workbook. Open it in your spreadsheet program, and save it as .xlsx without a password.',
      ),
    );
  }
  const archive = readArchive(bytes);
  if (archive.isEncrypted || archive.names.includes('encrypted-package')) throw locked();
  if (archive.names.some((name) => /(^|\/)workbook\d*\.xml$/i.test(name))) return openXlsx(archive);
  const parts = await archive.unpack(['mimetype', 'META-INF/manifest.xml']);
  const [kind, manifest] = ['mimetype', 'META-INF/manifest.xml'].map((name) =>
    new TextDecoder().decode(parts.get(name)),
  );
  if (manifest?.includes('encryption-data')) throw locked();
  if (kind?.includes('opendocument.spreadsheet')) return openOds(archive);
  throw refusal(msg('This is not an .xlsx or .ods workbook. Save or export it as one of those, or as CSV.'));
}

export async function openWorkbook(bytes: Uint8Array): Promise<Workbook> {
  const { sheets, read } = await orDamaged(() => openByKind(bytes));
  if (sheets.length === 0) throw damaged();
  return { sheets, read: (index) => orDamaged(() => read(index)) };
}
