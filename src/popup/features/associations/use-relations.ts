import { useCallback, useEffect, useMemo, useRef } from 'react';
import type { NodeClient } from '../../../node/client';
import { type History, historyCoverage } from '../../../node/history';
import { completeIncoming, type Incoming } from '../../../node/incoming';
import { senderOf } from '../../../protocol/transaction';
import type { Signing } from '../../shared/activity/own-statements';
import { type NodeQuery, useNode } from '../../shared/node/use-node';
import {
  type Direction,
  type Happening,
  happeningOf,
  type Relation,
  relationsAfter,
  relationsOf,
  withEnded,
} from '../../shared/relations/relations';
import { lacksNode, type Listing, useListing } from '../../shared/relations/use-listing';
import { useSignings } from '../../shared/relations/use-signings';
import { accountAddress, useSelection, useWallet } from '../../shared/worker/wallet-state';

/** Up to here the history is read unasked, so that the count of incoming is right from the start. */
const SHORT_LIST = 2000;

export interface Past {
  history: History;
  coverage: ReturnType<typeof historyCoverage>;
  incoming: Incoming;
}

export interface Relations extends Record<Direction, Relation[]> {
  /** The node's history and the wallet's own activity together, newest first. */
  happenings: Happening[];
  signings: Signing[];
}

interface Read {
  listing: NodeQuery<Listing>;
  past: NodeQuery<Past>;
  /** Absent while there is nothing to show yet. */
  relations?: Relations;
}

/** The account's associations: from the node where one answers, and otherwise from what the wallet signed. */
export function useRelations(refreshes: number, needsPast: boolean): Read {
  const { network, address } = useSelection();
  const { accounts } = useWallet();
  const listing = useListing(refreshes);
  const listed = listing.value;
  const isOffline = lacksNode(listing);
  const readsPast = isOffline || needsPast || (listed !== undefined && listed.outgoing.length <= SHORT_LIST);
  const signings = useSignings(
    readsPast ? accounts.map(({ publicKey }) => accountAddress(publicKey, network.id)) : undefined,
  );

  // The question stays the same, so that the last answer shows while it is asked again.
  const known = useRef({ listed, signings });
  useEffect(() => void (known.current = { listed, signings }), [listed, signings]);
  const loadPast = useCallback(
    async (client: NodeClient): Promise<Past> => {
      const { listed: list, signings: own = [] } = known.current as { listed: Listing; signings?: Signing[] };
      const history = await client.history(address);
      const ownSenders = own.flatMap(({ transaction }) =>
        transaction.recipient === address ? senderOf(transaction) : [],
      );
      const incoming = await completeIncoming(
        client,
        address,
        list.incoming,
        history,
        ownSenders,
        Date.now(),
      );
      return { history, incoming, coverage: historyCoverage(history, list, list.tip.height) };
    },
    [address],
  );
  const past = useNode(network, listed && readsPast && signings ? loadPast : undefined, listed);

  const outgoing = useMemo(() => listed && relationsOf(listed.outgoing, 'outgoing', Date.now()), [listed]);
  const relations = useMemo((): Relations | undefined => {
    if (!outgoing && !(isOffline && signings)) return undefined;
    const events = past.value?.history.events ?? [];
    const mined = new Set(events.map(({ id }) => id));
    const own = (signings ?? []).filter(
      ({ id, status }) => !mined.has(id) && (isOffline || status.state === 'confirmed'),
    );
    const ownNewestFirst = own.map(happeningOf).reverse();
    const happenings = isOffline
      ? ownNewestFirst
      : [...events, ...ownNewestFirst].sort((a, b) => (b.height ?? 0) - (a.height ?? 0));
    const after = (direction: Direction): Relation[] =>
      relationsAfter(happenings, address, direction, Date.now());
    const incoming =
      listed && relationsOf(past.value?.incoming.associations ?? listed.incoming, 'incoming', Date.now());
    return {
      outgoing: outgoing ? withEnded(outgoing, after('outgoing')) : after('outgoing'),
      incoming: incoming ? withEnded(incoming, after('incoming')) : after('incoming'),
      happenings,
      signings: signings ?? [],
    };
  }, [outgoing, listed, isOffline, signings, past.value, address]);
  return { listing, past, relations };
}
