import type { Association } from '../node/answers';
import type { Address } from '../protocol/address';
import { isDidType } from '../protocol/did-types';
import { identifierKey, ISSUE, REVOKE, type Transaction } from '../protocol/transaction';
import { hasSameTerms } from './effect';
import type { ChainFacts } from './facts';
import { groupBy } from './group-by';
import type { IdentityEvent } from './identity';

/** One of the wallet's own earlier transactions. */
export interface Earlier {
  id: string;
  transaction: Transaction;
  /** `pending` is on its way to a closed block. `signed` may have been sent by a site, or not. */
  standing: 'confirmed' | 'pending' | 'signed';
}

/** The sender's grants and revokes so far, from what the node shows and what the wallet signed. */
export function identityPast(
  sender: Address,
  earlier: readonly Earlier[],
  { outgoing, history = [] }: ChainFacts,
): IdentityEvent[] {
  const mined = history.filter((event) => event.sender === sender && isDidType(event.associationType));
  const minedIds = new Set(mined.map(({ id }) => id));
  const own = earlier.filter(
    ({ id, transaction }) => isDidType(transaction.associationType) && !minedIds.has(id),
  );
  const revoked = new Set(
    [...mined, ...own.flatMap(({ standing, transaction }) => (standing === 'signed' ? [] : transaction))]
      .filter(({ type }) => type === REVOKE)
      .map(identifierKey),
  );

  const believed = own.filter(({ standing, transaction }) => {
    if (!outgoing || standing === 'pending') return true;
    const key = identifierKey(transaction);
    const listed = outgoing.get(key);
    if (transaction.type !== ISSUE) return standing === 'confirmed' || !listed;
    if (standing === 'signed') return listed !== undefined && hasSameTerms(listed, transaction);
    // One that is gone for no known reason was revoked elsewhere.
    return listed !== undefined || revoked.has(key) || transaction.expires !== 0n;
  });
  const exact: IdentityEvent[] = [...mined, ...believed.map(({ transaction }) => transaction)];

  const grants = groupBy(
    exact.filter(({ type }) => type === ISSUE),
    identifierKey,
  );
  const isKnown = (listed: Association): boolean =>
    grants
      .get(identifierKey(listed))
      ?.some(({ expires = 0n, data = [] }) => hasSameTerms(listed, { expires, data })) ?? false;
  const rough = [...(outgoing?.values() ?? [])].filter(
    (listed) => isDidType(listed.associationType) && !isKnown(listed),
  );
  return [
    ...exact,
    ...rough.map((listed): IdentityEvent => ({ ...listed, type: ISSUE, isRoughlyDated: true })),
  ];
}
