import { ErrorCode, WalletError } from '../protocol/errors';
import type { Msg } from '../protocol/msg';

export type VaultProblem = 'damaged' | 'newer' | 'wrong-password' | 'wrong-passkey';

export class VaultError extends WalletError {
  constructor(
    readonly problem: VaultProblem,
    text: Msg,
  ) {
    super(ErrorCode.InvalidInput, text);
  }
}
