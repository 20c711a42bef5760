import { useCallback, useMemo } from 'react';
import type { SigningTask } from '../../../messages/views';
import type { NodeClient } from '../../../node/client';
import { fromBase64 } from '../../../protocol/bytes';
import { decodeCheckedBody } from '../../../protocol/codec';
import { DEFAULT_FEE_PRICE } from '../../../protocol/fees';
import { senderOf, type Transaction } from '../../../protocol/transaction';
import { type ChainFacts, loadFacts } from '../../../review/facts';
import { review, type Review } from '../../../review/review';
import { namedAddresses } from '../../shared/names/naming';
import { type NodeQuery, useNode } from '../../shared/node/use-node';
import { accountAddress, networkById, useWallet } from '../../shared/worker/wallet-state';
import type { ShownRequest } from './queue-state';

export interface ReviewedRequest extends Review {
  bodies: Uint8Array[];
  transactions: Transaction[];
  chain: NodeQuery<ChainFacts>;
  /** False when the user only pays for someone else's transaction. */
  isOwn: boolean;
}

/** Decodes the bytes that will be signed and reviews them: at once, and again when the node has answered. */
export function useReview(request: ShownRequest, task: SigningTask): ReviewedRequest {
  const wallet = useWallet();
  const network = networkById(wallet, task.networkId);
  const bodies = useMemo(() => request.bodies.map((body) => fromBase64(body, 'body')), [request]);
  const transactions = useMemo(() => bodies.map(decodeCheckedBody), [bodies]);

  const payer = accountAddress(task.account, task.networkId);
  const sender = transactions[0] ? senderOf(transactions[0]) : payer;
  const { feePrice } = network;
  const load = useCallback(
    async (client: NodeClient) => {
      const loaded = await loadFacts(client, sender, payer, Date.now());

      return loaded;
    },
    [sender, payer],
  );
  const chain = useNode(network, load);
  const facts = chain.value;
  const isOwn = sender === payer;

  const reviewed = useMemo(
    () =>
      review(transactions, {
        now: Date.now(),
        isOwn,
        lastKnownFeePrice: BigInt(feePrice ?? DEFAULT_FEE_PRICE),
        knownAddresses: [...request.pastRecipients, ...namedAddresses(wallet).keys()],
        chain: facts,
      }),
    [transactions, isOwn, feePrice, request, wallet, facts],
  );
  return { ...reviewed, bodies, transactions, chain, isOwn };
}
