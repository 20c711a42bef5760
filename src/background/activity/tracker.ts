import type { Alarms } from 'webextension-polyfill';
import type { ActivityItem, TransactionStatus } from '../../messages/views';
import type { NodeClient } from '../../node/client';
import { inPool } from '../../node/pool';
import type { Networks } from '../networks';
import { broadcastItem, CONCURRENCY, isTooOld } from './broadcast';
import type { ActivityLog } from './log';

export const TRACKING_ALARM = 'track';

const TOO_OLD: TransactionStatus = {
  state: 'too-old',
  message: 'It is not on the chain, and a node no longer takes it: it is over two hours old.',
};

async function currentStatus(
  client: NodeClient,
  item: ActivityItem,
  chainTime: number,
  wasSent: boolean,
): Promise<TransactionStatus> {
  const found = await client.locate(item.id);
  if (found || item.status.state === 'refused') return found ?? item.status;
  if (isTooOld(item, chainTime)) return TOO_OLD;
  // A node forgets waiting transactions when it restarts. What the user only signed is never sent unasked.
  return wasSent && item.status.state === 'submitted'
    ? broadcastItem(client, item, chainTime)
    : { state: 'signed' };
}

/** Follows transactions to their block. Its alarm runs only while there is something to follow. */
export class Tracker {
  private readonly checking = new Map<string, Promise<void>>();

  constructor(
    private readonly log: ActivityLog,
    private readonly networks: Networks,
    private readonly alarms: Pick<Alarms.Static, 'create' | 'clear'>,
    private readonly now: () => number,
  ) {}

  async keepWaking(): Promise<void> {
    await this.alarms.create(TRACKING_ALARM, { periodInMinutes: 0.5 });
  }

  private async hasWork(): Promise<boolean> {
    return (await this.log.beingSent()).length + (await this.log.awaitingBlocks(this.now())).length > 0;
  }

  /** A browser restart may drop alarms. */
  async restoreAlarm(): Promise<void> {
    if (await this.hasWork()) await this.keepWaking();
  }

  async onAlarm(): Promise<void> {
    await this.alarms.clear(TRACKING_ALARM);
    // Set again before the slow part, in case the worker stops in it.
    await this.restoreAlarm();
    await Promise.allSettled((await this.log.awaitingBlocks(this.now())).map(({ id }) => this.check(id)));
  }

  /** Asks the node about each open item. The site may have broadcast one that the wallet only signed, or saw refused. */
  check(id: string): Promise<void> {
    const check = this.checking.get(id) ?? this.askNode(id).finally(() => this.checking.delete(id));
    this.checking.set(id, check);
    return check;
  }

  private async askNode(id: string): Promise<void> {
    const [entry, items] = await Promise.all([this.log.entry(id), this.log.items(id)]);
    const states = entry.sending ? ['submitted'] : ['submitted', 'signed', 'refused'];
    const open = [...items.entries()].filter(([, { status }]) => states.includes(status.state));
    if (open.length === 0) return;
    const client = await this.networks.client(entry.networkId);
    const tip = await client.checkedTip(this.now());
    const changes = new Map<number, TransactionStatus>();
    await inPool(open, CONCURRENCY, async ([index, item]) => {
      const status = await currentStatus(client, item, tip.time, entry.trackUntil !== undefined);
      if (status.state !== item.status.state) changes.set(index, status);
    }).finally(() => this.log.setStatuses(id, changes));
  }
}
