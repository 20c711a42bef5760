import type { ActivityItem, TransactionStatus } from '../../messages/views';
import type { NodeClient } from '../../node/client';
import { NodeError } from '../../node/errors';
import { inPool } from '../../node/pool';
import { parseJson } from '../../protocol/json-text';
import { type Fields, readInt64 } from '../../protocol/json-values';
import { MAX_MS_BEHIND } from '../../protocol/rules';
import { ErrorCode, WalletError } from '../../protocol/errors';

export const CONCURRENCY = 4;

const BAD_TIMESTAMP = 303;
const RETRY_MS = 500;
const CONFIRMATION_POLL_MS = 1000;
const CONFIRMATION_PATIENCE_MS = 10 * 60_000;
/** A node that never answered is probably not there. One that fails midway is probably restarting. */
const PATIENCE_MS = { atStart: 3000, midway: 30_000 };

export interface Clock {
  now(): number;
  sleep(ms: number): Promise<void>;
}

const fieldsOf = (item: ActivityItem): Fields => parseJson(item.json, 'transaction') as Fields;

export function isTooOld(item: ActivityItem, chainTime: number): boolean {
  return Number(readInt64(fieldsOf(item).timestamp, 'timestamp')) < chainTime - MAX_MS_BEHIND;
}

/** Always sends the stored text, so a repeat can never be a second transaction. */
export async function broadcastItem(
  client: NodeClient,
  item: ActivityItem,
  now: number,
): Promise<TransactionStatus> {
  const outcome = await client.broadcast(item.id, item.json);
  if (outcome.state !== 'refused') return outcome;
  const tooOld = outcome.refusal.error === BAD_TIMESTAMP && isTooOld(item, now);
  return { state: tooOld ? 'too-old' : 'refused', ...outcome.refusal };
}

interface Step {
  index: number;
  item: ActivityItem;
  /** The item before it with the same identifier. */
  after?: ActivityItem;
}

/** Wave n holds the nth item of each identifier. Items of one wave cannot affect each other. */
function inWaves(items: readonly ActivityItem[]): Step[][] {
  const waves: Step[][] = [];
  const latest = new Map<string, { item: ActivityItem; wave: number }>();
  items.forEach((item, index) => {
    const { recipient, associationType, subject } = fieldsOf(item);
    const identifier = [recipient, associationType, subject].join('/');
    const before = latest.get(identifier);
    const wave = before ? before.wave + 1 : 0;
    (waves[wave] ??= []).push({ index, item, after: before?.item });
    latest.set(identifier, { item, wave });
  });
  return waves;
}

/** The refused items that may be tried again: not one that would now undo a later, accepted item. */
export function retryableIndexes(items: readonly ActivityItem[]): number[] {
  const overtaken = new Set<ActivityItem>();
  const steps = inWaves(items).flat();
  for (const { item, after } of steps.toReversed()) {
    const isAccepted = item.status.state === 'submitted' || item.status.state === 'confirmed';
    if (after && (isAccepted || overtaken.has(item))) overtaken.add(after);
  }
  return steps.flatMap(({ index, item }) =>
    item.status.state === 'refused' && !overtaken.has(item) ? index : [],
  );
}

/**
 * Sends every item that is only signed, setting its status and reporting it. It throws when the node
 * stays away, and the rest is then left for a later run.
 */
export async function broadcastAll(
  client: NodeClient,
  items: readonly ActivityItem[],
  clock: Clock,
  report: (index: number, status: TransactionStatus) => Promise<void>,
): Promise<void> {
  let patience = items.some(({ status }) => status.state !== 'signed')
    ? PATIENCE_MS.midway
    : PATIENCE_MS.atStart;

  async function persistently<T>(attempt: () => Promise<T>): Promise<T> {
    for (const started = clock.now(); ;) {
      try {
        return await attempt();
      } catch (error) {
        const mayPass = error instanceof NodeError && error.problem !== 'wrong-network';
        if (!mayPass || clock.now() - started >= patience) throw error;
      }
      await clock.sleep(RETRY_MS);
    }
  }

  // A revoke fails while its issue is unconfirmed, and within one block the node picks the order.
  async function untilMined({ id, status }: ActivityItem): Promise<void> {
    if (status.state !== 'submitted') return;
    const started = clock.now();
    while ((await persistently(() => client.locate(id)))?.state !== 'confirmed') {
      if (clock.now() - started >= CONFIRMATION_PATIENCE_MS) {
        const cause =
          'The node did not confirm an earlier transaction for the same association within 10 minutes.';
        throw new WalletError(ErrorCode.NodeUnavailable, cause);
      }
      await clock.sleep(CONFIRMATION_POLL_MS);
    }
  }

  await persistently(() => client.checkNetwork());
  for (const wave of inWaves(items)) {
    const unsent = wave.filter(({ item }) => item.status.state === 'signed');
    await inPool(unsent, CONCURRENCY, async ({ index, item, after }) => {
      if (after) await untilMined(after);
      item.status = await persistently(() => broadcastItem(client, item, clock.now()));
      if (items.length > 1) patience = PATIENCE_MS.midway;
      await report(index, item.status);
    });
  }
}
