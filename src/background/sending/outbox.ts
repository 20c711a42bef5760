import type { Alarms } from 'webextension-polyfill';
import { type ActivityEntry, UNDER_WAY } from '../../messages/activity';
import { WALLET_ORIGIN } from '../../messages/views';
import { toBase58 } from '../../protocol/bytes';
import { encodeBody } from '../../protocol/codec';
import { FieldError } from '../../protocol/errors';
import { readSignedTransaction } from '../../protocol/json-read';
import { toSigned } from '../../protocol/json-write';
import { msg } from '../../protocol/msg';
import { type SignedTransaction, transactionId } from '../../protocol/transaction';
import { newEntry, recordSigning, SIGNED, toBeSent, writeStatuses } from '../activity/records';
import { slot, type StorageArea } from '../storage/slot';
import { Courier, type CourierTools } from './courier';

export const TRACKING_ALARM = 'track';

/** The way to the nodes. An entry is marked as being sent until its result is stored, so a restart resumes it. */
export class Outbox {
  private readonly couriers = new Map<string, Courier>();

  constructor(
    private readonly tools: CourierTools,
    private readonly session: StorageArea,
    private readonly alarms: Pick<Alarms.Static, 'create' | 'clear'>,
  ) {}

  courier(networkId: string): Courier {
    const courier =
      this.couriers.get(networkId) ??
      new Courier(networkId, this.tools, slot(this.session, `trouble ${networkId}`));
    this.couriers.set(networkId, courier);
    return courier;
  }

  /** Takes up whatever is marked. The alarm runs only while there is something to send or follow. */
  async resume(): Promise<ActivityEntry[]> {
    const unfinished = await this.tools.log.unfinished(this.tools.clock.now());
    if (unfinished.length > 0) await this.alarms.create(TRACKING_ALARM, { periodInMinutes: 0.5 });
    for (const { networkId, sending } of unfinished) if (sending) void this.courier(networkId).run();
    return unfinished;
  }

  async onAlarm(): Promise<void> {
    await this.alarms.clear(TRACKING_ALARM);
    // Set again before the slow part, in case the worker stops in it.
    const unfinished = await this.resume();
    await Promise.allSettled(
      [...new Set(unfinished.map(({ networkId }) => networkId))].map((id) =>
        this.courier(id).follow(
          unfinished.filter(({ networkId }) => networkId === id),
          UNDER_WAY,
        ),
      ),
    );
  }

  /** The user's "Check status". */
  async check(id: string): Promise<void> {
    const entry = await this.tools.log.entry(id);
    await this.courier(entry.networkId).follow(
      [entry],
      entry.sending ? UNDER_WAY : [...UNDER_WAY, 'signed', 'refused'],
    );
  }

  /** The user's "Broadcast": sends, or sends again, whatever a node has not accepted. */
  async send(id: string): Promise<void> {
    const { log, networks, clock } = this.tools;
    const entry = await log.entry(id);
    await networks.client(entry.networkId);
    if (!entry.sending) {
      const refused = (await log.statuses(id)).flatMap(({ state }, index) =>
        state === 'refused' ? [[index, SIGNED] as const] : [],
      );
      await log.write({
        stores: ['activity', 'statuses'],
        work: (write) =>
          writeStatuses(write, id, new Map(refused), (stored) => toBeSent(stored, clock.now())),
      });
    }
    await this.resume();
  }

  /** Sends transactions that were signed elsewhere, and follows them like the wallet's own. */
  async relay(texts: readonly string[]): Promise<string> {
    const signed = texts.map((text) => readSignedTransaction(text));
    const [{ transaction: first }] = signed as [SignedTransaction];
    const { networkId } = first;
    if (signed.some(({ transaction }) => transaction.networkId !== networkId)) {
      throw new FieldError('transactions', msg('are for more than one network'));
    }
    await this.tools.networks.client(networkId);
    const transactions = signed.map((item) => toSigned(transactionId(encodeBody(item.transaction)), item));
    const source = { id: crypto.randomUUID(), origin: WALLET_ORIGIN, kind: 'relayed', networkId } as const;
    const signedAt = this.tools.clock.now();
    const entry = newEntry({ ...source, account: toBase58(first.senderPublicKey), signedAt }, transactions);
    await this.tools.log.write(recordSigning(toBeSent(entry, signedAt), transactions));
    await this.resume();
    return entry.id;
  }
}
