// The ways in which a request ends without an approval.
import { MAX_WAITING, MAX_WAITING_PER_SITE } from '../../messages/limits';
import { ErrorCode, WalletError } from '../../protocol/errors';
import type { StoredRequest } from '../storage/schema';

export const rejection = (why: string): WalletError => new WalletError(ErrorCode.Rejected, why);

export const goneError = (): WalletError => rejection('This request no longer waits.');

export const pageLeftError = (): WalletError =>
  rejection('The page was closed or left, so its request was withdrawn.');

export const blockedError = (): WalletError => rejection('The user has blocked this site.');

export const connectionEndedError = (): WalletError =>
  new WalletError(
    ErrorCode.Unauthorized,
    'The site was disconnected or given another account, so its request was withdrawn.',
  );

export function checkRoom(waiting: readonly StoredRequest[], origin: string): void {
  if (waiting.filter((request) => request.origin === origin).length >= MAX_WAITING_PER_SITE) {
    throw new WalletError(
      ErrorCode.OverLimit,
      `This site already has ${MAX_WAITING_PER_SITE} waiting requests, which is the limit.`,
    );
  }
  if (waiting.length >= MAX_WAITING) {
    throw new WalletError(
      ErrorCode.OverLimit,
      `The wallet already has ${MAX_WAITING} waiting requests, which is the limit.`,
    );
  }
}
