import { useEffect } from 'react';
import { type ActivityEntry, countOf, UNDER_WAY } from '../../../messages/activity';
import { ask } from '../worker/ask';
import { live, useLive } from '../worker/live';

const FOLLOW_MS = 2000;
const ITEMS_PER_PAUSE = 200;

export const RECENT = 50;

export const recentActivity = live<ActivityEntry[]>(() => ask('activity.list', { limit: RECENT }));

/** While the wallet is open, it looks for confirmations more often than the worker's alarm can. */
export function useFollowSubmitted(): void {
  const { value: entries = [] } = useLive(recentActivity);
  const followed = entries.filter(({ counts, sending }) => countOf(counts, UNDER_WAY) > 0 && !sending);
  const ids = followed.map(({ id }) => id).join();
  // Each transaction is a question to the node, so a large batch is asked about less often.
  const pause =
    FOLLOW_MS *
    Math.ceil(
      followed.reduce((total, { counts }) => total + countOf(counts, UNDER_WAY), 0) / ITEMS_PER_PAUSE,
    );
  useEffect(() => {
    if (ids === '') return;
    const timer = setInterval(() => {
      if (document.hidden) return;
      for (const id of ids.split(',')) ask('activity.check', { id }).catch(() => undefined);
    }, pause);
    return () => clearInterval(timer);
  }, [ids, pause]);
}

/** Changes when one of the wallet's transactions enters a block or is confirmed, which is the time to ask the node again. */
export function useChainRevision(): number {
  const { value: entries = [] } = useLive(recentActivity);
  return entries.reduce((total, { counts }) => total + 2 * counts.confirmed + counts['in-block'], 0);
}
