import { MAX_WAIT_MS } from '../../messages/limits';
import type { Task } from '../../messages/views';
import type { WalletError } from '../../protocol/errors';
import { errorAnswer } from '../answers';
import { createSerial } from '../serial';
import type { Database, StoreName, Write } from '../storage/database';
import type { Call, StoredRequest } from '../storage/schema';
import type { Slot } from '../storage/slot';
import { checkRoom, goneError } from './refusals';

/** A call is either answered now, or becomes a request that waits for the user. */
export type Intake = { answer: string } | { task: Task; bodies: string[] };

/** Work that is stored in the same transaction as a settlement, or not at all. */
export interface Alongside {
  stores: StoreName[];
  work: (write: Write) => Promise<void>;
}

/** For each request that it ends, the answer; or `sending` when the answer follows the node's. */
export type Decide = (request: StoredRequest) => string | typeof SENDING | undefined;

export const SENDING = Symbol('sending');

export interface QueueEvents {
  answered(callKey: string, answer: string): void;
  changed(waiting: readonly StoredRequest[], focus: boolean): void;
}

interface Memory {
  /** Oldest first. */
  waiting: StoredRequest[];
  /** Keys of calls that have left the queue: they are being sent, or their answer is stored. */
  settled: Set<string>;
  /** By call key, the refusals that could not be stored. */
  unstored: Map<string, string>;
}

const REQUEST_STORES: StoreName[] = ['requests', 'bodies', 'answers'];

/**
 * The requests that wait for the user, and the answers that wait for their pages. A request leaves
 * the queue in the transaction that stores its answer, so a call has one answer wherever the worker
 * is stopped. Memory only mirrors the database.
 */
export class RequestQueue {
  private readonly serial = createSerial();
  private memory: Memory | undefined;

  constructor(
    private readonly database: Database,
    /** In `storage.session`: its absence means that the browser or the extension has restarted. */
    private readonly sessionMark: Slot<true>,
    private readonly events: QueueEvents,
    private readonly now: () => number,
  ) {}

  private exclusive<T>(task: (memory: Memory) => T | Promise<T>): Promise<T> {
    return this.serial(async () => task((this.memory ??= await this.load())));
  }

  private async load(): Promise<Memory> {
    const [database, sameSession] = await Promise.all([this.database.open(), this.sessionMark.get()]);
    if (!sameSession) {
      await this.database.write(REQUEST_STORES, (write) =>
        Promise.all(REQUEST_STORES.map((name) => write.objectStore(name).clear())),
      );
      await this.sessionMark.set(true);
    }
    const [requests, answered, sending] = await Promise.all([
      database.getAll('requests'),
      database.getAllKeys('answers'),
      database.getAllFromIndex('activity', 'sending'),
    ]);
    return {
      waiting: requests.sort((a, b) => a.arrival - b.arrival),
      settled: new Set([...answered, ...sending.flatMap((entry) => entry.sending?.call?.key ?? [])]),
      unstored: new Map(),
    };
  }

  waiting(): Promise<StoredRequest[]> {
    return this.exclusive(({ waiting }) => waiting);
  }

  /** The request, if it may still be approved. */
  async find(id: string): Promise<StoredRequest> {
    const request = (await this.waiting()).find((candidate) => candidate.id === id);
    if (!request || request.expiresAt <= this.now()) throw goneError();
    return request;
  }

  async bodiesOf(id: string): Promise<string[] | undefined> {
    return (await this.database.open()).get('bodies', id);
  }

  /** Says again what the queue holds, for listeners that a restart or a finished sending has left behind. */
  announce(focus = false): Promise<void> {
    return this.exclusive(({ waiting }) => this.events.changed(waiting, focus));
  }

  /**
   * Takes a call, or recognises one that it has. Gives its answer, or undefined while it must wait.
   * `read` gets a check that throws when the queue has no room, to call before any costly work.
   */
  admit(
    call: Call,
    origin: string,
    read: (checkRoom: () => void) => Promise<Intake>,
  ): Promise<string | undefined> {
    return this.exclusive(async (memory) => {
      if (memory.waiting.some((request) => request.call.key === call.key)) return undefined;
      if (memory.settled.has(call.key))
        return memory.unstored.get(call.key) ?? (await this.database.open()).get('answers', call.key);
      const intake = await read(() => checkRoom(memory.waiting, origin));
      if ('answer' in intake) return intake.answer;
      const arrival = (memory.waiting.at(-1)?.arrival ?? 0) + 1;
      const id = crypto.randomUUID();
      const request = { id, origin, task: intake.task, call, arrival, expiresAt: this.now() + MAX_WAIT_MS };
      await this.database.write(
        ['requests', 'bodies'],
        (write) =>
          Promise.all([
            write.objectStore('requests').add(request),
            write.objectStore('bodies').add(intake.bodies, id),
          ]),
        'relaxed',
      );
      memory.waiting = [...memory.waiting, request];
      this.events.changed(memory.waiting, true);
      return undefined;
    });
  }

  /** Stores an approval and all that follows from it, unless request `id` has left the queue meanwhile. */
  approve(id: string, decide: Decide, alongside: Alongside): Promise<void> {
    return this.exclusive(async (memory) => {
      if (!memory.waiting.some((request) => request.id === id)) throw goneError();
      await this.settle(memory, decide, alongside);
    });
  }

  refuse(
    matches: (request: StoredRequest) => boolean,
    reason: WalletError,
    alongside?: Alongside,
  ): Promise<void> {
    const answer = errorAnswer(reason);
    return this.exclusive((memory) =>
      this.settle(memory, (request) => (matches(request) ? answer : undefined), alongside),
    );
  }

  private async settle(memory: Memory, decide: Decide, alongside?: Alongside): Promise<void> {
    const ended = memory.waiting.flatMap((request) => {
      const answer = decide(request);
      return answer === undefined ? [] : [{ request, answer }];
    });
    if (ended.length === 0 && !alongside) return;
    const written = this.database.write([...REQUEST_STORES, ...(alongside?.stores ?? [])], (write) =>
      Promise.all([
        alongside?.work(write),
        ...ended.map(async ({ request, answer }) => {
          await Promise.all([
            write.objectStore('requests').delete(request.id),
            write.objectStore('bodies').delete(request.id),
            typeof answer === 'string' && write.objectStore('answers').put(answer, request.call.key),
          ]);
        }),
      ]),
    );
    await written.catch((error: unknown) => {
      if (alongside) throw error;
      // A bare refusal stands even on a full disk, or the call could never end.
      for (const { request, answer } of ended) {
        if (typeof answer === 'string') memory.unstored.set(request.call.key, answer);
      }
    });
    memory.waiting = memory.waiting.filter((waiting) => !ended.some(({ request }) => request === waiting));
    for (const { request, answer } of ended) {
      memory.settled.add(request.call.key);
      if (typeof answer === 'string') this.events.answered(request.call.key, answer);
    }
    this.events.changed(memory.waiting, false);
  }

  /** Gives the answer of a call that was `SENDING`. The page gets it even if it cannot be stored. */
  answerSent(callKey: string, answer: string, alongside: Alongside): Promise<void> {
    return this.exclusive(async () => {
      await this.database
        .write(['answers', ...alongside.stores], (write) =>
          Promise.all([write.objectStore('answers').put(answer, callKey), alongside.work(write)]),
        )
        .finally(() => this.events.answered(callKey, answer));
    });
  }

  /** The caller has its answer. */
  forget(callKey: string): Promise<void> {
    return this.exclusive(async ({ settled, unstored }) => {
      unstored.delete(callKey);
      if (!settled.delete(callKey)) return;
      await this.database.write(
        ['answers'],
        (write) => write.objectStore('answers').delete(callKey),
        'relaxed',
      );
    });
  }
}
