import { useCallback, useMemo } from 'react';
import type { Network, SigningTask } from '../../../messages/views';
import type { NodeClient } from '../../../node/client';
import type { CheckedTip } from '../../../node/tip';
import type { Address } from '../../../protocol/address';
import { fromBase64 } from '../../../protocol/bytes';
import { decodeCheckedBody } from '../../../protocol/codec';
import { findDescription } from '../../../protocol/description';
import { isDidType } from '../../../protocol/did-types';
import { DEFAULT_FEE_PRICE } from '../../../protocol/fees';
import {
  identifierKey,
  ISSUE,
  senderOf,
  type Transaction,
  transactionId,
} from '../../../protocol/transaction';
import { cannotPay } from '../../../review/checks/acceptance';
import type { Knowledge } from '../../../review/checks/case';
import { askClosed, askFunds, askOutgoing, askUnseen, type ChainFacts } from '../../../review/facts';
import type { Risks } from '../../../review/gate';
import type { Earlier } from '../../../review/identity-past';
import { type Review, review } from '../../../review/review';
import { decodeStatement, earlierFrom } from '../../shared/activity/own-statements';
import { namedAddresses } from '../../shared/names/naming';
import { type NodeQuery, useNode } from '../../shared/node/use-node';
import { revealerOf, useOpenings } from '../../shared/submission/use-openings';
import { accountAddress, networkById, useWallet } from '../../shared/worker/wallet-state';
import type { ShownRequest } from './queue-state';

export interface ReviewedRequest extends Review, Risks {
  bodies: Uint8Array[];
  transactions: Transaction[];
  /** Why no effect is known, while that is so. */
  unchecked?: NodeQuery<unknown>;
  isOwn: boolean;
  /** Gives data with its private fields opened. */
  reveal: Knowledge['reveal'];
}

const readTip = (client: NodeClient): Promise<CheckedTip> => client.currentTip(Date.now());

/** A node that ran out of time has not answered either. */
const isUnanswered = (query: NodeQuery<unknown>): boolean =>
  query.state === 'loading' || (query.state === 'failed' && query.isSlow);

/** Each question is asked and counted by itself, so that one that fails hides no other's answer. */
function useChain(
  network: Network,
  transactions: Transaction[],
  sender: Address,
  earlier: Earlier[],
): { chain: ChainFacts } & Pick<ReviewedRequest, 'isAsking' | 'unchecked'> {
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
  const askBlocks = useMemo(() => {
    const pending = earlier.filter(({ standing }) => standing === 'pending');
    const keys = new Set(pending.length > 0 ? transactions.map(identifierKey) : []);
    const ids = pending.flatMap(({ id, transaction }) => (keys.has(identifierKey(transaction)) ? id : []));
    return ids.length > 0 ? (client: NodeClient) => askClosed(client, ids) : undefined;
  }, [earlier, transactions]);
  const closed = useNode(network, askBlocks);
  const chain = useMemo(
    () => ({
      tip: tip.value,
      outgoing: outgoing.value,
      history: history.value?.events,
      unseen: unseen.value,
      closed: closed.value,
    }),
    [tip.value, outgoing.value, history.value, unseen.value, closed.value],
  );
  const needed = [tip, outgoing, ...(hasDid ? [history] : [])];
  return {
    chain,
    isAsking: needed.some(isUnanswered),
    unchecked: needed.find(({ state }) => state !== 'ready'),
  };
}

/** Decodes the bytes that will be signed and reviews them: at once, and again as the node answers. */
export function useReview(request: ShownRequest, task: SigningTask): ReviewedRequest {
  const wallet = useWallet();
  const network = networkById(wallet, task.networkId);
  const bodies = useMemo(() => request.bodies.map((body) => fromBase64(body, 'body')), [request]);
  const transactions = useMemo(() => bodies.map(decodeCheckedBody), [bodies]);
  // The wallet may have signed the very transaction that it now pays for.
  const earlier = useMemo(() => {
    const sponsored = task.kind === 'sponsor' ? bodies.map(transactionId) : [];
    return earlierFrom(request.earlier.filter(({ id }) => !sponsored.includes(id)).map(decodeStatement));
  }, [request, task, bodies]);

  const payer = accountAddress(task.account, task.networkId);
  const sender = transactions[0] ? senderOf(transactions[0]) : payer;
  const isOwn = wallet.accounts.some(({ publicKey }) => accountAddress(publicKey, task.networkId) === sender);
  const { chain, isAsking, unchecked } = useChain(network, transactions, sender, earlier);
  const funds = useNode(
    network,
    useCallback((client: NodeClient) => askFunds(client, payer), [payer]),
  ).value;

  // What a replacement drops or changes may be private too.
  const withData = useMemo(
    () =>
      transactions.flatMap((transaction) => [
        transaction.type === ISSUE ? transaction : {},
        chain.outgoing?.get(identifierKey(transaction)) ?? {},
      ]),
    [transactions, chain.outgoing],
  );
  const open = useOpenings(withData);
  const reveal = useMemo(() => revealerOf(open), [open]);

  const reviewed = useMemo(
    () =>
      review(transactions, {
        now: Date.now(),
        askedAt: request.askedAt,
        origin: request.origin,
        isOwn,
        sends: task.kind === 'transactions' && task.send,
        feePrice: BigInt(networkById(wallet, task.networkId).feePrice ?? DEFAULT_FEE_PRICE),
        knownAddresses: [...namedAddresses(wallet).keys(), ...request.pastRecipients],
        earlier,
        describe: (type) => findDescription(wallet.names.types, task.networkId, type),
        reveal,
        chain,
      }),
    [transactions, request, task, isOwn, wallet, earlier, reveal, chain],
  );
  const unpaid = funds && chain.tip && cannotPay(reviewed.cost, funds);
  const groups = unpaid ? [...reviewed.groups, { finding: unpaid, items: [] }] : reviewed.groups;
  return {
    ...reviewed,
    groups,
    findings: groups.map((group) => group.finding),
    isAsking,
    unchecked,
    bodies,
    transactions,
    isOwn,
    reveal,
  };
}
