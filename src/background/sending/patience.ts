import type { ActivityEntry } from '../../messages/activity';
import { NodeError } from '../../node/errors';
import { ErrorCode, WalletError } from '../../protocol/errors';
import { type Msg, msg } from '../../protocol/msg';
import type { Step } from './order';

const MINUTE = 60_000;
/** A node that never answered is probably not there. One that fails midway is probably restarting. */
const PATIENCE_MS = { atStart: 3000, midway: 30_000, busy: 10 * MINUTE, block: 10 * MINUTE };

/** A node's run of failures. It is kept in the session, so that a new worker does not start afresh. */
export interface Trouble {
  node: string;
  since: number;
  retryAt: number;
  /** Set when the node asked for the pause. Then nothing at all is asked of it meanwhile. */
  busy?: Msg;
}

/** Undefined for a failure that waiting will not mend. */
export function troubleAfter(error: unknown, node: string, since: number, now: number): Trouble | undefined {
  if (!(error instanceof NodeError) || error.problem === 'wrong-network' || error.problem === 'gateway')
    return undefined;
  // Each pause is as long as all before it, within bounds.
  const growing = (least: number, most: number): number => Math.min(Math.max(now - since, least), most);
  if (error.problem !== 'busy') return { node, since, retryAt: now + growing(500, 4000) };
  return { node, since, retryAt: now + (error.pauseAt(now) ?? growing(2000, MINUTE)), busy: error.text };
}

export function isOutOfPatience(
  { sending, count, counts }: ActivityEntry,
  trouble: Trouble,
  now: number,
): boolean {
  const since = Math.max(trouble.since, sending?.startedAt ?? 0);
  if (trouble.busy) return trouble.retryAt - since > PATIENCE_MS.busy;
  return now - since >= (counts.signed < count ? PATIENCE_MS.midway : PATIENCE_MS.atStart);
}

export function blockIsOverdue(items: readonly Step[], now: number): WalletError | undefined {
  const isOverdue = ({ status }: Step): boolean =>
    status.state === 'waiting' && now - (status.since ?? now) >= PATIENCE_MS.block;
  if (!items.some(isOverdue)) return undefined;
  return new WalletError(
    ErrorCode.NodeUnavailable,
    msg('The node did not confirm an earlier transaction for the same association within 10 minutes.'),
  );
}
