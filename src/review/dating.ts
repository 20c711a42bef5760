import type { Address } from '../protocol/address';
import { isDidType } from '../protocol/did-types';
import type { TransactionRequest } from '../protocol/json-types';
import { ISSUE, REVOKE } from '../protocol/transaction';
import { eventsInPlaceOf, hasRevokeDelay, type IdentityEvent, isDeactivation } from './identity';

/**
 * Makes the wallet's own requests do to an identity what the user means. Each is dated after all that
 * is known for its recipient, and a 0x108 loses its `revokeDelay` before the revoke that it would crash.
 */
export function forIdentity(
  requests: readonly TransactionRequest[],
  past: readonly IdentityEvent[],
  now: number,
): TransactionRequest[] {
  const latest = new Map<string, bigint>();
  return requests.flatMap((request) => {
    const place = {
      recipient: request.recipient as Address,
      associationType: BigInt(request.associationType),
    };
    if (!isDidType(place.associationType)) return request;
    const last = eventsInPlaceOf(past, place).at(-1);
    const crashes =
      request.type === REVOKE && last?.type === ISSUE && isDeactivation(last) && hasRevokeDelay(last);
    return (crashes ? [{ ...request, type: ISSUE } as const, request] : [request]).map((step) => {
      const key = `${place.recipient} ${String(isDeactivation(place))}`;
      const before = latest.get(key) ?? last?.timestamp ?? 0n;
      const timestamp = before < now ? BigInt(now) : before + 1n;
      latest.set(key, timestamp);
      return { ...step, timestamp };
    });
  });
}
