import { ErrorCode, WalletError } from '../protocol/errors';

export type VaultProblem = 'damaged' | 'newer' | 'wrong-password';

export class VaultError extends WalletError {
  constructor(
    readonly problem: VaultProblem,
    message: string,
  ) {
    super(ErrorCode.InvalidInput, message);
  }
}
