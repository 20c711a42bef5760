import type { Forecast } from '../../messages/activity';
import { MAX_MS_OLD } from '../../protocol/time-limits';
import type { Item } from './ledger';
import { isToBeSent, overtaker } from './order';
import type { Pace } from './pace';

/** Room for the user to approve, and for the node to mine. */
const MARGIN_MS = 5 * 60_000;

interface Turn {
  item: Item;
  inMs: number;
}

function turnsOf(items: readonly Item[], pace: Pace): Turn[] {
  let queueMs = 0;
  const blocksBefore = new Map<string, number>();
  return items.filter(isToBeSent).map((item) => {
    queueMs += pace.msFor(item.isRevoke);
    const blocks = blocksBefore.get(item.association) ?? Number(item.status.state === 'waiting');
    blocksBefore.set(item.association, blocks + 1);
    return { item, inMs: Math.max(queueMs, blocks * pace.blockMs) };
  });
}

const growsTooOld = ({ item, inMs }: Turn, now: number): boolean =>
  now + inMs > item.timestamp + MAX_MS_OLD - MARGIN_MS;

const isSavable = ({ inMs }: Turn): boolean => inMs < MAX_MS_OLD - 2 * MARGIN_MS;

export function forecastOf(items: readonly Item[], pace: Pace, now: number): Forecast {
  const turns = turnsOf(items, pace);
  const late = turns.filter((turn) => growsTooOld(turn, now));
  const msLeft = turns.reduce((most, { inMs }) => Math.max(most, inMs), 0);
  return { msLeft: Math.round(msLeft), tooOld: late.length, savable: late.filter(isSavable).length };
}

/** What is too old or will be, where a new timestamp helps and undoes nothing. */
export function worthSigningAgain(items: readonly Item[], pace: Pace, now: number): Item[] {
  const late = new Set(
    turnsOf(items, pace).flatMap((turn) => (growsTooOld(turn, now) && isSavable(turn) ? turn.item : [])),
  );
  // An identity goes by timestamps, so what follows for the same recipient must stay later too.
  const recipients = new Set<string>();
  return items.filter((item) => {
    const follows = recipients.has(item.recipient) && item.isDid && isToBeSent(item);
    if (
      !(late.has(item) || item.status.state === 'too-old' || follows) ||
      item.isHeld ||
      overtaker(item.line, item)
    )
      return false;
    if (item.isDid) recipients.add(item.recipient);
    return true;
  });
}
