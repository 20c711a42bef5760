import type { Association, Associations } from '../../../node/answers';
import type { Address } from '../../../protocol/address';
import {
  associationKey,
  hasExpired,
  REVOKE,
  senderOf,
  type Transaction,
} from '../../../protocol/transaction';
import type { Signing } from '../activity/own-statements';

export type Direction = keyof Associations;

export const SOON_DAYS = 30;

/** An association as seen from the account. */
export interface Relation extends Association {
  key: string;
  direction: Direction;
  other: Address;
  standing: 'active' | 'expiring' | 'expired' | 'revoked';
  /** Known from what this wallet signed, and not from a node. */
  isUnchecked?: true;
}

/** An issue or a revoke, from a node's history or the wallet's own activity. */
export type Happening = Association & {
  id: string;
  type: Transaction['type'];
  height?: number;
  isUnchecked?: true;
  isWithdrawn?: boolean;
};

export const isActive = ({ standing }: Relation): boolean => standing === 'active' || standing === 'expiring';

function standingOf(association: Association | Happening, now: number): Relation['standing'] {
  if ('type' in association && (association.type === REVOKE || association.isWithdrawn)) return 'revoked';
  if (hasExpired(association, now)) return 'expired';
  return hasExpired(association, now + SOON_DAYS * 86_400_000) ? 'expiring' : 'active';
}

/** Newest first, since a node lists them in no order. */
export function relationsOf(
  associations: readonly (Association | Happening)[],
  direction: Direction,
  now: number,
): Relation[] {
  return associations
    .map((association) => ({
      ...association,
      key: associationKey(association),
      direction,
      other: direction === 'outgoing' ? association.recipient : association.sender,
      standing: standingOf(association, now),
    }))
    .sort((a, b) => Number(b.timestamp - a.timestamp) || (a.key < b.key ? -1 : 1));
}

export function happeningOf({ id, transaction, status, isWithdrawn }: Signing): Happening {
  const height = status.state === 'confirmed' ? status.height : undefined;
  return {
    expires: 0n,
    data: [],
    ...transaction,
    id,
    sender: senderOf(transaction),
    height,
    isUnchecked: true,
    isWithdrawn,
  };
}

/** Each association as its last happening left it. `newestFirst` may hold other accounts' too. */
export function relationsAfter(
  newestFirst: readonly Happening[],
  address: Address,
  direction: Direction,
  now: number,
): Relation[] {
  const own = newestFirst.filter(
    (happening) => (direction === 'outgoing' ? happening.sender : happening.recipient) === address,
  );
  return relationsOf(
    [...new Map(own.reverse().map((happening) => [associationKey(happening), happening])).values()],
    direction,
    now,
  );
}

/** A node drops what was revoked or has expired from its list, so those come from the past. */
export function withEnded(listed: readonly Relation[], past: readonly Relation[]): Relation[] {
  const keys = new Set(listed.map(({ key }) => key));
  return [...listed, ...past.filter((relation) => !isActive(relation) && !keys.has(relation.key))];
}
