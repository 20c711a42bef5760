// The ways in which a request ends without an approval.
import { MAX_WAITING, MAX_WAITING_PER_SITE } from '../../messages/limits';
import { isSameSite, type SiteRef } from '../../messages/views';
import { ErrorCode, WalletError } from '../../protocol/errors';
import { msg, type Msg } from '../../protocol/msg';
import type { StoredRequest } from '../storage/schema';

export const rejection = (why: Msg): WalletError => new WalletError(ErrorCode.Rejected, why);

export const goneError = (): WalletError => rejection(msg('This request no longer waits.'));

export const pageLeftError = (): WalletError =>
  rejection(msg('The page was closed or left, so its request was withdrawn.'));

export const blockedError = (): WalletError => rejection(msg('The user has blocked this site.'));

export const connectionEndedError = (): WalletError =>
  new WalletError(
    ErrorCode.Unauthorized,
    msg('The site was disconnected or given another account, so its request was withdrawn.'),
  );

export function checkRoom(waiting: readonly StoredRequest[], site: SiteRef): void {
  if (waiting.filter((request) => isSameSite(request, site)).length >= MAX_WAITING_PER_SITE) {
    throw new WalletError(
      ErrorCode.OverLimit,
      msg('This site already has {limit} waiting requests, which is the limit.', {
        limit: MAX_WAITING_PER_SITE,
      }),
    );
  }
  if (waiting.length >= MAX_WAITING) {
    throw new WalletError(
      ErrorCode.OverLimit,
      msg('The wallet already has {limit} waiting requests, which is the limit.', { limit: MAX_WAITING }),
    );
  }
}
