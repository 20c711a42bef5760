import { refusal } from '../../files/refusal';
import type { WalletError } from '../../protocol/errors';
import { msg } from '../../protocol/msg';

/** Of the parts that one sheet needs. */
export const MAX_UNPACKED_BYTES = 32 * 1024 * 1024;
/** In the rectangle from A1 to the last value. */
export const MAX_CELLS = 400_000;
export const MAX_SHEETS = 256;

export const tooLarge = (): WalletError =>
  refusal(
    msg('This workbook holds too much to read. Copy the list to a new workbook, or save its sheet as CSV.'),
  );

export const damaged = (): WalletError =>
  refusal(msg('This workbook is damaged. Open it in your spreadsheet program and save it again.'));
