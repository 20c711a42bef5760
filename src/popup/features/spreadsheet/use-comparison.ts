import { useCallback, useMemo, useState } from 'react';
import type { NodeClient } from '../../../node/client';
import { identifierKey, ISSUE, REVOKE } from '../../../protocol/transaction';
import type { SheetRow } from '../../../spreadsheet/sheet';
import { recentActivity, useChainRevision } from '../../shared/activity/activity-state';
import { loadSignings, stands } from '../../shared/activity/own-statements';
import { useNode } from '../../shared/node/use-node';
import { useOpenings } from '../../shared/submission/use-openings';
import { live, useLive } from '../../shared/worker/live';
import { useSelection } from '../../shared/worker/wallet-state';
import { type ComparedRow, compareRows, possiblyPrivate, type Standing, standingOf } from './compare';

export interface Comparison {
  /** Undefined until it is known what is there. */
  rows?: ComparedRow[];
  basis: 'node' | 'wallet';
  /** Why a set node is not the basis. */
  nodeFailure?: string;
  error?: string;
  askAgain: () => void;
}

function useStanding(): Omit<Comparison, 'rows'> & { standing?: Standing } {
  const { network, address } = useSelection();
  const [attempt, setAttempt] = useState(0);
  const { value: entries, error: activityError } = useLive(recentActivity);
  // After a new signing the last answer is wrong, and must not show while the next is on its way.
  const epoch = entries && `${entries[0]?.id ?? ''}/${attempt}`;
  const load = useCallback(
    async (client: NodeClient) => {
      // In this order, a transaction that is confirmed meanwhile is in one of the two.
      const pending = (await loadSignings(address)).filter((signing) => signing.pending);
      const { outgoing } = await client.associations(address);
      return standingOf(
        outgoing,
        pending.map(({ transaction }) => transaction),
      );
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new epoch is a new question
    [address, epoch],
  );
  const node = useNode(network, epoch === undefined ? undefined : load, useChainRevision());
  const basis = node.state === 'no-node' || node.state === 'failed' ? 'wallet' : 'node';
  const own = useLive(
    useMemo(
      () =>
        live<Standing | undefined>(async (previous) => {
          if (previous || basis === 'node' || epoch === undefined) return previous;
          return standingOf(
            undefined,
            (await loadSignings(address))
              .filter(stands)
              .map(({ transaction, isWithdrawn }) =>
                isWithdrawn ? { ...transaction, type: REVOKE } : transaction,
              ),
          );
        }),
      [address, basis, epoch],
    ),
  );
  return {
    basis,
    standing: node.value ?? own.value,
    nodeFailure: node.state === 'failed' ? node.message : undefined,
    error: own.error ?? activityError,
    askAgain: () => setAttempt(attempt + 1),
  };
}

export function useComparison(rows: readonly SheetRow[], privateKeys: ReadonlySet<string>): Comparison {
  const { standing, ...rest } = useStanding();
  const involved = useMemo(
    () =>
      standing && [
        ...possiblyPrivate(standing.terms),
        ...rows.flatMap(({ statement }) => [
          standing.terms.get(identifierKey(statement)) ?? {},
          statement.type === ISSUE ? statement : {},
        ]),
      ],
    [standing, rows],
  );
  const open = useOpenings(involved);
  const compared = useMemo(
    () => standing && open && compareRows(rows, standing, { open, privateKeys, now: Date.now() }),
    [rows, standing, open, privateKeys],
  );
  return { ...rest, rows: compared };
}
