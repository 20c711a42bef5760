import type { NodeClient } from '../../node/client';
import { lastEvents } from '../../node/history';
import type { ChainTip } from '../../node/tip';
import type { Address } from '../../protocol/address';
import type { ActivityLog } from '../activity/log';
import { statementsIn } from '../activity/statements';
import { associationOf, summarise, type Summary } from '../activity/summary';
import type { Item } from './ledger';

/** For each association, the last of the wallet's own transactions that a closed block has. */
async function lastConfirmed(log: ActivityLog, sender: Address): Promise<Map<string, Summary>> {
  const statements = await statementsIn(log, await log.all(), sender);
  const confirmed = statements.flatMap(({ json, status }) =>
    status.state === 'confirmed' ? summarise(json) : [],
  );
  return new Map(confirmed.map((summary) => [summary.association, summary]));
}

/** Gives a test for whether a key on another computer has changed an item's association since it was sent. */
export async function changesElsewhere(
  client: NodeClient,
  log: ActivityLog,
  sender: Address,
  tip: ChainTip,
): Promise<(item: Item) => boolean> {
  const [{ outgoing }, history, own] = await Promise.all([
    client.associations(sender),
    client.history(sender),
    lastConfirmed(log, sender),
  ]);
  const listed = new Map(outgoing.map((association) => [associationOf(association), association]));
  const last = new Map([...lastEvents(history).values()].map((event) => [associationOf(event), event]));
  return ({ association, line, timestamp, status, isRevoke }) => {
    const sent = 'sent' in status ? status.sent : undefined;
    const event = last.get(association);
    if (event) {
      // By its block too, since it may have been signed long before it was sent.
      const isLater = event.timestamp > timestamp || event.height >= (sent?.height ?? Infinity);
      return isLater && !line.some(({ id }) => id === event.id);
    }
    const current = listed.get(association);
    if (current) return current.timestamp > (sent?.time ?? Infinity);
    // With no history, a revoke shows only in that something of the wallet's own is gone before its time.
    const before = own.get(association);
    return !isRevoke && before?.isRevoke === false && (before.expires === 0 || before.expires > tip.time);
  };
}
