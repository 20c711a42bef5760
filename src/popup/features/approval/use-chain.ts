import { useCallback, useMemo } from 'react';
import type { Network } from '../../../messages/views';
import type { NodeClient } from '../../../node/client';
import type { CheckedTip } from '../../../node/tip';
import type { Address } from '../../../protocol/address';
import { encodeBody } from '../../../protocol/codec';
import { isDidType } from '../../../protocol/did-types';
import type { Transaction } from '../../../protocol/transaction';
import { transactionId } from '../../../protocol/transaction';
import type { ChainFacts } from '../../../review/facts';
import { askOutgoing, askRecent, askUnseen } from '../../../review/facts';
import type { Earlier } from '../../../review/identity-past';
import { decodeStatements, earlierFrom, type Signing } from '../../shared/activity/own-statements';
import type { NodeQuery } from '../../shared/node/use-node';
import { useNode } from '../../shared/node/use-node';
import { ask } from '../../shared/worker/ask';
import type { ShownRequest } from './queue-state';

export interface Chain {
  chain: ChainFacts;
  /** What the wallet signed before, oldest first. */
  earlier: Earlier[];
  isAsking: boolean;
  /** Why no effect is known, while that is so. */
  unchecked?: NodeQuery<unknown>;
}

const readTip = (client: NodeClient): Promise<CheckedTip> => client.currentTip(Date.now());

/** A node that ran out of time, or asks for patience, has not answered either. */
const isUnanswered = (query: NodeQuery<unknown>): boolean =>
  query.state === 'loading' || (query.state === 'failed' && query.mayYetAnswer);

function earlierOf({ task }: ShownRequest, signings: Signing[], transactions: Transaction[]): Earlier[] {
  // The wallet may have signed the very transaction that it now pays for.
  const sponsored = task.kind === 'sponsor' ? transactions.map((one) => transactionId(encodeBody(one))) : [];
  return earlierFrom(signings.filter(({ id }) => !sponsored.includes(id)));
}

/** Adds what the wallet signed lately, since a site may have sent that by itself. */
async function withRecent(
  request: ShownRequest,
  sender: Address,
  transactions: Transaction[],
): Promise<Signing[]> {
  if (request.task.kind === 'transactions' && request.task.replaces) return request.earlier;
  const recipients = [...new Set(transactions.map(({ recipient }) => recipient))];
  const recent = await decodeStatements(await ask('activity.recent', { sender, recipients }));
  const ids = new Set(recent.map(({ id }) => id));
  return [...request.earlier.filter(({ id }) => !ids.has(id)), ...recent];
}

/** Each question is asked and counted by itself, so that one that fails hides no other's answer. */
export function useChain(
  network: Network,
  request: ShownRequest,
  transactions: Transaction[],
  sender: Address,
): Chain {
  const hasDid = transactions.some(({ associationType }) => isDidType(associationType));
  const tip = useNode(network, readTip);
  const outgoing = useNode(
    network,
    useCallback((client: NodeClient) => askOutgoing(client, sender), [sender]),
  );
  const askHistory = useCallback((client: NodeClient) => client.history(sender), [sender]);
  const history = useNode(network, hasDid ? askHistory : undefined);
  const askKeys = useCallback((client: NodeClient) => askUnseen(client, transactions), [transactions]);
  const unseen = useNode(network, hasDid ? askKeys : undefined);
  const recent = useNode(
    network,
    useCallback(
      async (client: NodeClient) => {
        const earlier = earlierOf(request, await withRecent(request, sender, transactions), transactions);
        return { earlier, facts: await askRecent(client, transactions, earlier, request.askedAt) };
      },
      [request, sender, transactions],
    ),
  );
  const stored = useMemo(() => earlierOf(request, request.earlier, transactions), [request, transactions]);

  const chain = useMemo(
    () => ({
      tip: tip.value,
      outgoing: outgoing.value,
      history: history.value?.events,
      unseen: unseen.value,
      ...recent.value?.facts,
    }),
    [tip.value, outgoing.value, history.value, unseen.value, recent.value],
  );
  const needed = [tip, outgoing, recent, ...(hasDid ? [history] : [])];
  return {
    chain,
    earlier: recent.value?.earlier ?? stored,
    isAsking: needed.some(isUnanswered),
    unchecked: needed.find(({ state }) => state !== 'ready'),
  };
}
