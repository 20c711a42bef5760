// How LTO's indexer reads associations of the DID types. It goes by timestamps, and not by blocks.
import type { Address } from '../protocol/address';
import { DID_DEACTIVATION, DID_KEY } from '../protocol/did-types';
import {
  type DataEntry,
  hasExpired,
  type Identifier,
  ISSUE,
  type Transaction,
} from '../protocol/transaction';

/** In the order of their bits in the type. */
const RELATIONSHIPS = [
  'authentication',
  'assertionMethod',
  'keyAgreement',
  'capabilityInvocation',
  'capabilityDelegation',
] as const;

export const POWERS = ['deactivation', ...RELATIONSHIPS] as const;

export type Power = (typeof POWERS)[number];

/** A grant or a revoke. */
export interface IdentityEvent extends Identifier {
  type: Transaction['type'];
  timestamp: bigint;
  expires?: bigint;
  data?: readonly DataEntry[];
  /** Known only from a node's list, so that `timestamp` is its block's. */
  isRoughlyDated?: true;
}

function isTruthy({ data = [] }: IdentityEvent, key: string): boolean {
  // The indexer sees a binary value as the text "base64:…", which is never empty.
  return data.some((entry) => entry.key === key && (entry.type === 'binary' || Boolean(entry.value)));
}

export const isDeactivation = ({ associationType }: Pick<Identifier, 'associationType'>): boolean =>
  associationType === DID_DEACTIVATION;

export const hasRevokeDelay = (grant: IdentityEvent): boolean => isTruthy(grant, 'revokeDelay');

export const isExpiredAt = ({ expires = 0n }: IdentityEvent, time: number): boolean =>
  hasExpired({ expires }, time);

/** The type's bits and its entries add up. An expired 0x108 can still deactivate, by a backdated statement. */
export function powersOf(grant: IdentityEvent, time: number): Power[] {
  const deactivation: Power[] = isDeactivation(grant) ? ['deactivation'] : [];
  if (isExpiredAt(grant, time)) return deactivation;
  return [
    ...deactivation,
    ...RELATIONSHIPS.filter(
      (name, bit) => (grant.associationType >> BigInt(bit)) & 1n || isTruthy(grant, name),
    ),
  ];
}

/** A recipient has two places: one for 0x108, and one for every other type and subject. Oldest first. */
export function eventsInPlaceOf(
  events: readonly IdentityEvent[],
  other: Pick<Identifier, 'recipient' | 'associationType'>,
): IdentityEvent[] {
  const inPlace = events.filter(
    (event) => event.recipient === other.recipient && isDeactivation(event) === isDeactivation(other),
  );
  // A revoke with the very timestamp of its grant does nothing.
  return inPlace.sort((a, b) => Number(a.timestamp - b.timestamp) || b.type - a.type);
}

/** The grant that holds a place at `time`, expired or not. */
export function grantAt(inPlace: readonly IdentityEvent[], time: number | bigint): IdentityEvent | undefined {
  const last = inPlace.findLast(({ timestamp }) => timestamp <= time);
  return last?.type === ISSUE ? last : undefined;
}

/** What `recipient` may do as `sender` at `time`. The sender's own key has every relationship, unless a grant says less. */
export function powersAt(
  events: readonly IdentityEvent[],
  sender: Address,
  recipient: Address,
  time: number,
): Power[] {
  const [key, deactivation] = [DID_KEY, DID_DEACTIVATION].map((associationType) =>
    grantAt(eventsInPlaceOf(events, { recipient, associationType }), time),
  );
  if (recipient === sender) return key && !isExpiredAt(key, time) ? powersOf(key, time) : [...RELATIONSHIPS];
  const held = [key, deactivation].flatMap((grant) => (grant ? powersOf(grant, time) : []));
  return POWERS.filter((power) => held.includes(power));
}

/** What a grant to oneself takes from one's own key. */
export function ownPowersLost(grant: IdentityEvent, time: number): Power[] {
  return isExpiredAt(grant, time)
    ? []
    : RELATIONSHIPS.filter((power) => !powersOf(grant, time).includes(power));
}
