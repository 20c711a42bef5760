import type { ActivityEntry, RequestContents, WaitingRequest } from '../../messages/views';
import { ask } from '../worker/ask';
import { live } from '../worker/live';

export type ShownRequest = WaitingRequest & RequestContents;

export interface QueueState {
  /** The oldest request. It stays the same object for as long as it waits, whatever arrives after it. */
  shown?: ShownRequest;
  waitingIds: string[];
  /** How many requests this window has had in its queue, for "2 of 5". */
  seen: ReadonlySet<string>;
  sending?: ActivityEntry;
}

export const queueState = live<QueueState>(async (previous) => {
  const { waiting, contents, sending } = await ask('queue.view', { hasContentsOf: previous?.shown?.id });
  const [first] = waiting;
  const waitingIds = waiting.map(({ id }) => id);
  const shown =
    first?.id === previous?.shown?.id ? previous?.shown : first && contents && { ...first, ...contents };
  return { shown, waitingIds, sending, seen: new Set([...(previous?.seen ?? []), ...waitingIds]) };
});
