import { alice, NOW, read } from '../../protocol/testing/examples';
import { identifierKey } from '../../protocol/transaction';
import { review } from '../review';

/** A healthy node that lists these associations, each given as the fields of its issue. */
export function chainWith(listed: object[] = [], changes: object = {}) {
  const outgoing = listed.map((fields): any => ({ ...read(fields), sender: alice.address }));
  return {
    tip: { height: 1, time: NOW },
    feePrice: 100_000n,
    outgoing: new Map(outgoing.map((association) => [identifierKey(association), association])),
    payerBalance: 10n ** 12n,
    sponsorBalance: 0n,
    ...changes,
  };
}

export const reviewOf = (requests: object[], knowledge: object = {}) =>
  review(
    requests.map((fields) => read(fields)),
    { now: NOW, isOwn: true, lastKnownFeePrice: 100_000n, knownAddresses: [], ...knowledge },
  );

export const titlesOf = (requests: object[], knowledge?: object) =>
  reviewOf(requests, knowledge).groups.map(({ finding }) => finding.title);

export const entry = (key: string, type: string, value: unknown) => ({ key, type, value });
