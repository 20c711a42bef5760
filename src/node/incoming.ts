import pLimit from 'p-limit';
import type { Address } from '../protocol/address';
import { associationKey, hasExpired, ISSUE } from '../protocol/transaction';
import type { Association } from './answers';
import type { NodeClient } from './client';
import { type History, lastEvents } from './history';

const MAX_SENDERS_ASKED = 100;

export interface Incoming {
  associations: Association[];
  /** Senders that may have more, but were too many to ask or gave no answer. */
  unasked: number;
}

/**
 * A node's `incoming` ignores the sender, so anyone can hide an association from its recipient. What
 * it lists is right; for the rest, each sender that may have issued something is asked for its `outgoing`.
 */
export async function completeIncoming(
  client: NodeClient,
  address: Address,
  listed: readonly Association[],
  history: History,
  /** Senders that the wallet knows of by itself. */
  otherSenders: readonly Address[],
  now: number,
): Promise<Incoming> {
  const found = new Map(listed.map((association) => [associationKey(association), association]));
  // Oldest first, so that a flood of new senders cannot push a real one past the limit.
  const hidden = [...lastEvents(history)].filter(
    ([key, event]) =>
      event.recipient === address && event.type === ISSUE && !found.has(key) && !hasExpired(event, now),
  );
  const senders = [...new Set([...otherSenders, ...hidden.map(([, { sender }]) => sender)])];
  let unasked = senders.length;
  await pLimit(4).map(senders.slice(0, MAX_SENDERS_ASKED), async (sender) => {
    const answer = await client.associations(sender).catch(() => undefined);
    if (!answer) return;
    unasked -= 1;
    for (const association of answer.outgoing) {
      if (association.recipient === address) found.set(associationKey(association), association);
    }
  });
  return { associations: [...found.values()], unasked };
}
