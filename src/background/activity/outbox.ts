import type { ErrorJson } from '../../messages/page';
import {
  type ActivityEntry,
  type ActivityItem,
  type TransactionStatus,
  WALLET_ORIGIN,
} from '../../messages/views';
import { toBase58 } from '../../protocol/bytes';
import { encodeBody } from '../../protocol/codec';
import { ErrorCode, FieldError, WalletError } from '../../protocol/errors';
import { readSignedTransaction } from '../../protocol/json-read';
import { toSigned } from '../../protocol/json-write';
import { MAX_MS_AHEAD, MAX_MS_BEHIND } from '../../protocol/rules';
import { type SignedTransaction, transactionId } from '../../protocol/transaction';
import { errorJson } from '../answers';
import type { Networks } from '../networks';
import type { RequestQueue } from '../requests/queue';
import { broadcastAll, type Clock, retryableIndexes } from './broadcast';
import { type ActivityLog, changeEntry } from './log';
import { newEntry } from './records';
import { sendAnswer } from './send-answer';
import type { Tracker } from './tracker';

const SAVE_PROGRESS_MS = 250;
/** By then a transaction is mined or too old. */
const TRACK_MS = MAX_MS_AHEAD + MAX_MS_BEHIND + 30 * 60_000;

/** Sends what is stored. An entry is marked as being sent until its result is, so a restart resumes it. */
export class Outbox {
  private readonly running = new Set<string>();

  constructor(
    private readonly log: ActivityLog,
    private readonly networks: Networks,
    private readonly queue: RequestQueue,
    private readonly tracker: Tracker,
    private readonly clock: Clock,
  ) {}

  /** The user's "Broadcast": sends, or sends again, whatever a node has not accepted. */
  async send(id: string): Promise<void> {
    const entry = await this.log.entry(id);
    if (entry.sending) return this.resume();
    await this.networks.client(entry.networkId);
    const refused = retryableIndexes(await this.log.items(id));
    if (refused.length + entry.counts.signed === 0 && entry.counts.refused > 0) {
      throw new WalletError(
        ErrorCode.InvalidInput,
        'Sending a refused item now would undo a later one about the same association.',
      );
    }
    await this.log.setStatuses(id, new Map(refused.map((index) => [index, { state: 'signed' }])));
    await this.log.change(id, ({ interruption, ...rest }) => ({
      ...rest,
      sending: rest.sending ?? { startedAt: this.clock.now() },
    }));
    this.run(id);
  }

  /** Sends transactions that were signed elsewhere, and follows them like the wallet's own. */
  async relay(texts: readonly string[]): Promise<string> {
    const signed = texts.map((text) => readSignedTransaction(text));
    const [{ transaction: first }] = signed as [SignedTransaction];
    const { networkId } = first;
    if (signed.some(({ transaction }) => transaction.networkId !== networkId)) {
      throw new FieldError('transactions', 'are for more than one network');
    }
    await this.networks.client(networkId);
    const transactions = signed.map((item) => toSigned(transactionId(encodeBody(item.transaction)), item));
    const source = { id: crypto.randomUUID(), origin: WALLET_ORIGIN, kind: 'relayed', networkId } as const;
    const entry = newEntry(
      { ...source, account: toBase58(first.senderPublicKey), signedAt: this.clock.now() },
      transactions,
    );
    await this.log.add({ ...entry, sending: { startedAt: entry.signedAt } }, transactions);
    this.run(entry.id);
    return entry.id;
  }

  async resume(): Promise<void> {
    for (const { id } of await this.log.beingSent()) this.run(id);
  }

  run(id: string): void {
    if (this.running.has(id)) return;
    this.running.add(id);
    // After a storage fault the entry stays marked, and the next alarm tries again.
    void this.deliver(id)
      .catch(() => undefined)
      .finally(() => this.running.delete(id));
  }

  private async deliver(id: string): Promise<void> {
    const [entry, items] = await Promise.all([
      this.log.entry(id),
      this.log.items(id),
      this.tracker.keepWaking(),
    ]);
    if (!entry.sending) return;
    const interruption = await this.broadcast(entry, items).then(() => undefined, errorJson);
    await this.finish(entry, items, interruption);
    await this.queue.announce();
  }

  private async broadcast({ id, networkId }: ActivityEntry, items: ActivityItem[]): Promise<void> {
    let unsaved = new Map<number, TransactionStatus>();
    let savedAt = this.clock.now();
    const save = (): Promise<void> => {
      const changes = unsaved;
      [unsaved, savedAt] = [new Map<number, TransactionStatus>(), this.clock.now()];
      return this.log.setStatuses(id, changes, savedAt + TRACK_MS);
    };
    // Progress is also saved before each pause, which can be long.
    const clock = {
      now: () => this.clock.now(),
      sleep: (ms: number) => save().then(() => this.clock.sleep(ms)),
    };
    await broadcastAll(await this.networks.client(networkId), items, clock, async (index, status) => {
      unsaved.set(index, status);
      if (this.clock.now() - savedAt >= SAVE_PROGRESS_MS) await save();
    }).finally(save);
  }

  private finish(
    { id, sending }: ActivityEntry,
    items: ActivityItem[],
    interruption?: ErrorJson,
  ): Promise<void> {
    const finished = ({ sending: _over, ...entry }: ActivityEntry): ActivityEntry => ({
      ...entry,
      interruption: interruption?.message,
    });
    if (!sending?.call) return this.log.change(id, finished);
    return this.queue.answerSent(sending.call.key, sendAnswer(items, sending.call.batch, interruption), {
      stores: ['activity'],
      work: (write) => changeEntry(write, id, finished),
    });
  }
}
