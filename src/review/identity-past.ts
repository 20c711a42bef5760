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
  /** Of a confirmed one: the time of a later block. */
  closedBy?: number;
}

/** The sender's grants and revokes so far, from what the node shows and what the wallet signed. */
export function identityPast(
  sender: Address,
  earlier: readonly Earlier[],
  { outgoing, history = [] }: ChainFacts,
  now: number,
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
    // One that is dated ahead outlasts a revoke, whenever its site sends it.
    if (standing === 'signed')
      return transaction.timestamp > now || (listed !== undefined && hasSameTerms(listed, transaction));
    // One that is gone for no known reason was revoked elsewhere.
    return listed !== undefined || revoked.has(key) || transaction.expires !== 0n;
  });
  const exact: IdentityEvent[] = [...mined, ...believed.map(({ transaction }) => transaction)];

  const grants = groupBy(
    [...mined.map((transaction) => ({ transaction, closedBy: undefined })), ...believed],
    ({ transaction }) => identifierKey(transaction),
  );
  // One that is listed from a later block than the wallet's own was issued again elsewhere, with any date.
  const isKnown = (listed: Association): boolean =>
    grants
      .get(identifierKey(listed))
      ?.some(
        ({ transaction, closedBy = Infinity }) =>
          transaction.type === ISSUE && hasSameTerms(listed, transaction) && listed.timestamp < closedBy,
      ) ?? false;
  const rough = [...(outgoing?.values() ?? [])].filter(
    (listed) => isDidType(listed.associationType) && !isKnown(listed),
  );
  return [
    ...exact,
    ...rough.map((listed): IdentityEvent => ({ ...listed, type: ISSUE, isRoughlyDated: true })),
  ];
}
