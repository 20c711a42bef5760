import { ErrorCode, WalletError } from '../protocol/errors';
import type { Msg } from '../protocol/msg';

/** Bad input, said in whole sentences that need no field's name before them. */
export function refusal(text: Msg): WalletError {
  return new WalletError(ErrorCode.InvalidInput, text);
}
