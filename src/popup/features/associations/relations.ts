import type { Association, Associations, HistoryEvent } from '../../../node/answers';
import type { Address } from '../../../protocol/address';
import { toBase58, toHex } from '../../../protocol/bytes';
import { hasExpired, identifierKey, REVOKE } from '../../../protocol/transaction';
import { asText } from '../../../ui/wording/escapes';
import { hexOfType } from '../../../ui/wording/words';

export type Direction = keyof Associations;

export const SOON_DAYS = 30;

/** An association as seen from the account. */
export interface Relation extends Association {
  key: string;
  direction: Direction;
  other: Address;
  standing: 'active' | 'expiring' | 'expired' | 'revoked';
}

export const relationKey = (association: Association): string =>
  `${association.sender}/${identifierKey(association)}`;

export const isActive = ({ standing }: Relation): boolean => standing === 'active' || standing === 'expiring';

function relationOf(
  association: Association,
  direction: Direction,
  standing: Relation['standing'],
): Relation {
  const other = direction === 'outgoing' ? association.recipient : association.sender;
  return { ...association, key: relationKey(association), direction, other, standing };
}

/** Newest first, since a node lists them in no order. */
export function listedRelations(associations: Associations, direction: Direction, now: number): Relation[] {
  const standingOf = (association: Association): Relation['standing'] => {
    if (hasExpired(association, now)) return 'expired';
    return hasExpired(association, now + SOON_DAYS * 86_400_000) ? 'expiring' : 'active';
  };
  return associations[direction]
    .map((association) => relationOf(association, direction, standingOf(association)))
    .sort((a, b) => Number(b.timestamp - a.timestamp) || (a.key < b.key ? -1 : 1));
}

/** A node drops what was revoked or has expired from its list. Only the history, newest first, still has it. */
export function endedRelations(
  history: readonly HistoryEvent[],
  listed: readonly Relation[],
  address: Address,
  direction: Direction,
  now: number,
): Relation[] {
  const seen = new Set(listed.filter(isActive).map(({ key }) => key));
  // Within one block, a revoke wins over an issue.
  const latestFirst = history.toSorted((a, b) => b.height - a.height || b.type - a.type);
  return latestFirst.flatMap((event) => {
    const key = relationKey(event);
    if ((direction === 'outgoing' ? event.sender : event.recipient) !== address || seen.has(key)) return [];
    seen.add(key);
    if (event.type === REVOKE) return relationOf(event, direction, 'revoked');
    // An issue without an expiry that the list lacks is just newer than the list.
    return hasExpired(event, now) ? relationOf(event, direction, 'expired') : [];
  });
}

const ownWords = new WeakMap<Relation, string>();

/** What search looks through, apart from names. Worked out once for each relation. */
function searchWords(relation: Relation): string {
  let words = ownWords.get(relation);
  if (words === undefined) {
    const { other, associationType, subject, data } = relation;
    const entries = data.flatMap(({ key, type, value }) => (type === 'binary' ? key : [key, value]));
    const subjectWords = subject.length === 0 ? [] : [asText(subject) ?? toHex(subject), toBase58(subject)];
    words = [other, associationType, hexOfType(associationType), ...subjectWords, ...entries]
      .join('\n')
      .toLowerCase();
    ownWords.set(relation, words);
  }
  return words;
}

/** Works the words out in idle moments, so that the first key of a search is as quick as the rest. Gives its cancel. */
export function prepareSearch(relations: readonly Relation[]): () => void {
  const remaining = relations.values();
  const work = (idle: IdleDeadline): void => {
    for (const relation of remaining) {
      searchWords(relation);
      if (idle.timeRemaining() > 0) continue;
      handle = requestIdleCallback(work);
      return;
    }
  };
  let handle = requestIdleCallback(work);
  return () => cancelIdleCallback(handle);
}

export interface Filter {
  search: string;
  /** In decimal, or empty for all. */
  type: string;
  standing: 'active' | 'expiring' | 'ended';
}

export function filterRelations(
  relations: readonly Relation[],
  filter: Filter,
  namesOf: (relation: Relation) => string,
): Relation[] {
  const terms = filter.search.toLowerCase().split(/\s+/).filter(Boolean);
  const type = filter.type === '' ? undefined : BigInt(filter.type);
  const found = relations.filter((relation) => {
    if (type !== undefined && relation.associationType !== type) return false;
    if (
      filter.standing === 'expiring'
        ? relation.standing !== 'expiring'
        : isActive(relation) === (filter.standing === 'ended')
    )
      return false;
    return terms.every(
      (term) => searchWords(relation).includes(term) || namesOf(relation).toLowerCase().includes(term),
    );
  });
  return filter.standing === 'expiring' ? found.sort((a, b) => Number(a.expires - b.expires)) : found;
}
