// What a grant or a revoke does to the sender's identity, and each way in which it may not do what it seems to.
import { isDidType } from '../../protocol/did-types';
import { MAX_MS_AHEAD } from '../../protocol/time-limits';
import {
  hasExpired,
  type Identifier,
  identifierKey,
  type Issue,
  ISSUE,
  type Revoke,
  senderOf,
} from '../../protocol/transaction';
import { type Finding, finding } from '../finding';
import {
  eventsInPlaceOf,
  grantAt,
  hasRevokeDelay,
  type IdentityEvent,
  isDeactivation,
  isExpiredAt,
  ownPowersLost,
  powersAt,
  powersOf,
} from '../identity';
import type { Case } from './case';

/** The wallet's own dates can be a few milliseconds apart, and a site's clock is this one. */
const AHEAD_AFTER_MS = 5000;
const BACKDATED_AFTER_MS = 60_000;

const isAhead = ({ transaction, knowledge }: Case): boolean =>
  transaction.timestamp > knowledge.now + AHEAD_AFTER_MS;

const isOtherAssociation = (a: Identifier, b: Identifier): boolean => identifierKey(a) !== identifierKey(b);

function grantFindings(known: Case, grant: Issue, inPlace: IdentityEvent[]): (Finding | false)[] {
  const { now, chain } = known.knowledge;
  const toSelf = grant.recipient === senderOf(grant);
  if (toSelf && isDeactivation(grant)) return [finding('did-no-effect')];
  const powers = powersOf(grant, now);
  const lost = toSelf ? ownPowersLost(grant, now) : [];
  const held = grantAt(inPlace, grant.timestamp);
  const later = inPlace.filter(
    ({ type, timestamp }) => timestamp > grant.timestamp || (type === ISSUE && timestamp === grant.timestamp),
  );
  const isKey = !isDeactivation(grant) || grant.data.length > 0;
  return [
    !toSelf && (powers.length > 0 || !hasExpired(grant, now)) && finding('did-grant', { powers }),
    lost.length > 0 && finding('did-own-key', { powers: lost }),
    isAhead(known) && finding('did-grant-ahead', { times: [Number(grant.timestamp)] }),
    later.length > 0 &&
      finding('did-grant-overruled', { times: later.map(({ timestamp }) => Number(timestamp)) }),
    isDeactivation(grant) && grant.expires !== 0n && finding('did-outlasts-expiry'),
    held !== undefined &&
      isOtherAssociation(held, grant) &&
      !isExpiredAt(held, now) &&
      finding('did-replaces', { powers: powersOf(held, now) }),
    hasRevokeDelay(grant) && finding(isDeactivation(grant) ? 'did-delay-crashes' : 'did-delay'),
    isKey && !toSelf && chain.unseen?.has(grant.recipient) === true && finding('did-unseen-key'),
  ];
}

function revokeFindings(known: Case, revoke: Revoke, inPlace: IdentityEvent[]): (Finding | false)[] {
  const { now, askedAt, chain } = known.knowledge;
  const [sender, date] = [senderOf(revoke), Number(revoke.timestamp)];
  const last = grantAt(inPlace, Infinity);
  const isBefore = last !== undefined && date <= last.timestamp;
  const ended = isBefore ? undefined : grantAt(inPlace, date);
  const isRough = last?.isRoughlyDated === true;
  const kept = powersAt([...known.identity, revoke], sender, revoke.recipient, Math.max(now, date));
  return [
    isBefore && !isRough && finding('did-revoke-too-early', { times: [Number(last.timestamp)] }),
    (last ? isBefore && isRough : !chain.outgoing && date < askedAt - BACKDATED_AFTER_MS) &&
      finding('did-revoke-backdated'),
    // A grant can be dated up to 90 minutes after its block.
    isRough && !isBefore && date <= Number(last.timestamp) + MAX_MS_AHEAD && finding('did-order-unknown'),
    isAhead(known) && finding('did-revoke-ahead', { times: [date] }),
    isDeactivation(revoke) && last !== undefined && hasRevokeDelay(last) && finding('did-revoke-crashes'),
    ended !== undefined && isOtherAssociation(ended, revoke) && finding('did-revokes-others'),
    !isBefore &&
      revoke.recipient !== sender &&
      kept.length > 0 &&
      finding('did-keeps-powers', { powers: kept }),
  ];
}

export function identityFindings(known: Case): Finding[] {
  const { transaction, knowledge, identity } = known;
  if (!isDidType(transaction.associationType)) return [];
  if (!knowledge.isOwn) return [finding('did-of-another')];
  const inPlace = eventsInPlaceOf(identity, transaction);
  const found =
    transaction.type === ISSUE
      ? grantFindings(known, transaction, inPlace)
      : revokeFindings(known, transaction, inPlace);
  return found.filter((candidate) => candidate !== false);
}
