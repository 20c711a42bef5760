import { isDidType } from '../protocol/did-types';
import type { DataEntry } from '../protocol/transaction';

const VERIFICATION_METHOD = 0x100n;
const DEACTIVATION = 0x108n;
const LAST_DID_TYPE = 0x120n;

/** In the order of their bits in the older form. Each completes "lets this account …". */
const RELATIONSHIPS = {
  authentication: 'log in as you',
  assertionMethod: 'issue credentials as you',
  keyAgreement: 'read messages encrypted for you',
  capabilityInvocation: 'use your permissions',
  capabilityDelegation: 'pass your permissions on to others',
};

function isTruthy({ type, value }: DataEntry): boolean {
  // An indexer sees a binary value as the text "base64:…", which is never empty.
  return type === 'binary' || Boolean(value);
}

export function didTypeName(associationType: bigint): string | undefined {
  if (!isDidType(associationType)) return undefined;
  if (associationType === DEACTIVATION) return 'DID deactivation';
  return associationType === VERIFICATION_METHOD ? 'DID key' : 'DID key, older form';
}

function listed(items: string[]): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(', ')} and ${items.slice(-1).join('')}`
    : items.join('');
}

function revokeDelayNote(data: readonly DataEntry[]): string {
  const delay = data.find(({ key }) => key === 'revokeDelay');
  if (!delay) return '';
  const hours = delay.type === 'integer' ? Number(delay.value) / 3_600_000 : undefined;
  const length = hours === undefined ? 'a delay' : `${Number(hours.toPrecision(4))} hours`;
  return ` Revoking it is meant to take effect only after ${length}.`;
}

/** What an issue of a DID type gives its recipient, in plain words. Undefined for any other type. */
export function describeDidGrant(associationType: bigint, data: readonly DataEntry[]): string | undefined {
  if (!isDidType(associationType)) return undefined;
  if (associationType === DEACTIVATION) {
    return `It lets this account deactivate your digital identity (DID).${revokeDelayNote(data)}`;
  }
  const powers = Object.entries(RELATIONSHIPS)
    .filter(([name], bit) =>
      associationType === VERIFICATION_METHOD
        ? data.some((entry) => entry.key === name && isTruthy(entry))
        : (associationType >> BigInt(bit)) & 1n,
    )
    .map(([, power]) => power);
  const grant = powers.length > 0 ? ` It lets this account ${listed(powers)}.` : '';
  return `The recipient's key becomes a key of your digital identity (DID).${grant}`;
}
