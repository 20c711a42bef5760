import { useEffect, useState } from 'react';
import { recentActivity } from '../activity/activity-state';
import { loadSignings, type Signing, stands } from '../activity/own-statements';
import { useLive } from '../worker/live';

/** What the wallet has signed as any of these senders, oldest first for each. It is read again when that changes. */
export function useSignings(senders: readonly string[] | undefined): Signing[] | undefined {
  const { value: entries } = useLive(recentActivity);
  // Not while a run is under way, which changes its counts every second.
  const revision = entries
    ?.map(({ id, sending, counts }) => id + (sending ? '' : Object.values(counts).join()))
    .join();
  const wanted = senders?.join();
  const [read, setRead] = useState<{ wanted: string; signings: Signing[] }>();
  useEffect(() => {
    if (wanted === undefined || revision === undefined) return;
    let isCurrent = true;
    void Promise.all(wanted.split(',').map(loadSignings)).then(
      (lists) => isCurrent && setRead({ wanted, signings: lists.flat().filter(stands) }),
    );
    return () => void (isCurrent = false);
  }, [wanted, revision]);
  return read && read.wanted === wanted ? read.signings : undefined;
}
