import { useCallback, useMemo } from 'react';
import type { NodeClient } from '../../../node/client';
import type { History } from '../../../node/history';
import type { Msg } from '../../../protocol/msg';
import { type NodeQuery, useNode } from '../../shared/node/use-node';
import { useSelection } from '../../shared/worker/wallet-state';
import { type Direction, listedRelations, type Relation } from './relations';

export type Relations = Record<Direction, Relation[]> & { height: number; stalled?: Msg; balance: bigint };

export function useRelations(revision: string): NodeQuery<Relations> {
  const { network, address } = useSelection();
  const load = useCallback(
    async (client: NodeClient): Promise<Relations> => {
      const { height, stalled } = await client.checkedTip(Date.now());
      const [associations, balance] = await Promise.all([
        client.associations(address),
        client.availableBalance(address),
      ]);
      const listed = (direction: Direction): Relation[] =>
        listedRelations(associations, direction, Date.now());
      return { outgoing: listed('outgoing'), incoming: listed('incoming'), height, stalled, balance };
    },
    [address],
  );
  return useNode(network, load, revision);
}

/** The history can be long, so it is asked for only when it is `needed`. */
export function useHistory(needed: boolean, revision: string): NodeQuery<History> {
  const { network, address } = useSelection();
  const load = useMemo(() => (client: NodeClient) => client.history(address), [address]);
  return useNode(network, needed ? load : undefined, revision);
}
