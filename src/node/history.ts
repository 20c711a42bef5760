import { associationKey } from '../protocol/transaction';
import type { Associations, HistoryEvent, HistoryPage } from './answers';

const PAGE = 10_000;
const MAX_TRANSACTIONS_READ = 50_000;
/** Pages overlap, since the list moves up when the open block loses a microblock. */
const OVERLAP = 100;

export interface History {
  /** Newest first, sent and received. */
  events: HistoryEvent[];
  /** False when there is more than was read. */
  complete: boolean;
}

/**
 * A page is short by what the open block holds, so the next starts where the last one ended. Only an
 * empty page is the end, or a first one that is less than half full.
 */
export async function readAllPages(
  readPage: (offset: number, limit: number) => Promise<HistoryPage>,
  pageSize = PAGE,
): Promise<History> {
  const events = new Map<string, HistoryEvent>();
  let complete = false;
  for (let offset = 0; !complete && offset < MAX_TRANSACTIONS_READ;) {
    const page = await readPage(offset, pageSize);
    for (const event of page.events) events.set(event.id, event);
    complete = offset === 0 ? page.length < pageSize / 2 : page.length === 0;
    offset += page.length > 2 * OVERLAP ? page.length - OVERLAP : page.length;
  }
  // Within one block, a revoke wins over an issue.
  const newestFirst = [...events.values()].sort((a, b) => b.height - a.height || b.type - a.type);
  return { events: newestFirst, complete };
}

/** The last that each sender said about each association. */
export function lastEvents({ events }: History): Map<string, HistoryEvent> {
  return new Map(events.toReversed().map((event) => [associationKey(event), event]));
}

/**
 * Whether the history reaches back. No route says whether `index-all-transactions` is on, so this goes by
 * evidence: each listed association must have its issue there, and something must come from a closed block.
 */
export function historyCoverage(
  history: History,
  listed: Associations,
  tipHeight: number,
): 'whole' | 'cut-short' | 'not-kept' | 'unknown' {
  if (!history.complete) return 'cut-short';
  const known = lastEvents(history);
  if ([...listed.outgoing, ...listed.incoming].some((item) => !known.has(associationKey(item))))
    return 'not-kept';
  return history.events.some(({ height }) => height < tipHeight) ? 'whole' : 'unknown';
}
