import { type ReactElement, useCallback } from 'react';
import { stringifyJson } from '../../../protocol/json-text';
import { associationKey, ISSUE, senderOf } from '../../../protocol/transaction';
import { hasSameTerms } from '../../../review/effect';
import type { Signing } from '../../shared/activity/own-statements';
import { clientFor } from '../../shared/node/use-node';
import type { Happening, Relation } from '../../shared/relations/relations';
import { ShareButton } from '../../shared/share/ShareButton';
import { useSelection } from '../../shared/worker/wallet-state';

interface Props {
  relation: Relation;
  /** Those of this association, newest first. */
  happenings: readonly Happening[];
  signings: readonly Signing[];
}

/** Shares the issue that gave the association its present terms: the wallet's own copy, or else the node's. */
export function ShareRelation({ relation, happenings, signings }: Props): ReactElement {
  const { id: networkId, node } = useSelection().network;
  const id = happenings.find(
    (happening) => happening.type === ISSUE && hasSameTerms(happening, relation),
  )?.id;
  // With a node, what a site sent is in no history of the wallet's, but the wallet did sign it.
  const own = signings.findLast(({ id: ownId, transaction }) =>
    id
      ? ownId === id
      : transaction.type === ISSUE &&
        associationKey({ ...transaction, sender: senderOf(transaction) }) === relation.key &&
        hasSameTerms(transaction, relation),
  )?.json;
  const load = useCallback(async () => {
    if (own !== undefined || id === undefined || node === undefined) return own;
    const mined = await (await clientFor(node, networkId)).mined(id);
    return mined && stringifyJson(mined.json);
  }, [own, id, node, networkId]);
  return <ShareButton load={load} published={relation.isUnchecked ? undefined : true} />;
}
