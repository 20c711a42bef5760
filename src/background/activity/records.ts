import type { ActivityEntry, StatusCounts, TransactionStatus } from '../../messages/views';
import type { Signed } from '../../protocol/json-types';
import { ISSUE } from '../../protocol/transaction';
import type { Alongside } from '../requests/queue';
import { updateState } from '../storage/database';

const MAX_PAST_RECIPIENTS = 20_000;

export function countStatuses(statuses: readonly TransactionStatus[]): StatusCounts {
  const counts = { signed: 0, submitted: 0, confirmed: 0, refused: 0, 'too-old': 0 };
  for (const { state } of statuses) counts[state] += 1;
  return counts;
}

export function newEntry(
  source: Pick<ActivityEntry, 'id' | 'origin' | 'kind' | 'account' | 'networkId' | 'signedAt'>,
  transactions: readonly Signed[],
  preview = transactions[0]?.json ?? '',
): ActivityEntry {
  const count = transactions.length;
  return { ...source, count, preview, counts: { ...countStatuses([]), signed: count } };
}

/** What an approval adds to the activity. A whole batch is one record, so that it is one quick write. */
export function recordSigning(entry: ActivityEntry, transactions: readonly Signed[]): Alongside {
  // Paying for someone else's statement does not make its recipient one that the user knows.
  const vouchedFor =
    entry.kind === 'transactions' ? transactions.filter(({ transaction }) => transaction.type === ISSUE) : [];
  const recipients = vouchedFor.map(({ transaction }) => transaction.recipient);
  return {
    stores: ['activity', 'signedItems', 'state'],
    work: async (write) => {
      await Promise.all([
        updateState(write, 'pastRecipients', (past) =>
          [...new Set([...recipients, ...past])].slice(0, MAX_PAST_RECIPIENTS),
        ),
        write.objectStore('activity').add(entry),
        write.objectStore('signedItems').add(
          transactions.map(({ id, json }) => ({ id, json })),
          entry.id,
        ),
      ]);
    },
  };
}
