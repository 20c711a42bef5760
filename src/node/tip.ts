import { type Msg, msg } from '../protocol/msg';
import type { Refusal } from './answers';

const MINUTE = 60_000;
const STALLED_AFTER_MS = 30 * MINUTE;
const CLOCK_TOLERANCE_MS = 5 * MINUTE;

/** The newest block, which is still open. */
export interface ChainTip {
  height: number;
  /** When it began. The node judges expiry by this. */
  time: number;
}

export interface CheckedTip extends ChainTip {
  /** How far this computer's clock is ahead of the node's, or 0 when the two agree. */
  clockAhead: number;
  /** Set when what the node says may be out of date. */
  stalled?: Msg;
}

function roughly(ms: number): Msg {
  const minutes = Math.round(Math.abs(ms) / MINUTE);
  if (minutes < 120) return msg('{minutes} minutes', { minutes });
  const hours = Math.round(minutes / 60);
  return hours < 48 ? msg('{hours} hours', { hours }) : msg('{days} days', { days: Math.round(hours / 24) });
}

export function describeClock(clockAhead: number): Msg {
  const difference = roughly(clockAhead);
  return clockAhead > 0
    ? msg(
        'This computer’s clock is about {difference} ahead of the node’s. Check its date, time and time zone.',
        { difference },
      )
    : msg(
        'This computer’s clock is about {difference} behind the node’s. Check its date, time and time zone.',
        { difference },
      );
}

export const fitsClock = ({ time }: ChainTip, now: number): boolean =>
  time - now < CLOCK_TOLERANCE_MS && now - time < STALLED_AFTER_MS;

/** Tells a stalled chain from a wrong clock. Without the node's own clock, an old block could mean either. */
export function explainTip(tip: ChainTip, now: number, nodeClock: number | undefined): CheckedTip {
  const nodeNow = nodeClock ?? Math.max(now, tip.time);
  const clockAhead = Math.abs(now - nodeNow) < CLOCK_TOLERANCE_MS ? 0 : now - nodeNow;
  if (nodeNow - tip.time < STALLED_AFTER_MS) return { ...tip, clockAhead };
  const age = roughly(nodeNow - tip.time);
  const stalled =
    nodeClock === undefined
      ? msg(
          'The node’s last block seems {age} old. Either the node has stalled, or this computer’s clock is ahead.',
          { age },
        )
      : msg('The node has stalled: its last block is {age} old.', { age });
  return { ...tip, clockAhead, stalled };
}

/** A refusal for a timestamp in the future quotes the node's clock, which can show a smaller difference. */
export function clockAheadOf({ message }: Refusal, now: number): number | undefined {
  const ahead = now - Number(/BlockTime: (\d+)/.exec(message)?.[1]);
  return ahead >= CLOCK_TOLERANCE_MS ? ahead : undefined;
}
