import pLimit from 'p-limit';
import type { ChainTip } from '../../node/tip';

const MAX_AT_ONCE = 4;
const SLOW_ANSWER_MS = 2000;
const QUICK_ANSWER_MS = 500;
const QUICK_ANSWERS_TO_WIDEN = 8;
/** The weight of the newest answer in the running average. */
const SMOOTHING = 0.1;

type Work = 'issue' | 'revoke' | 'look-up';

export interface Clock {
  now(): number;
  sleep(ms: number): Promise<void>;
}

/** How hard one node is asked. It eases off when answers slow down, and learns what each kind of work takes. */
export class Pace {
  private readonly limit = pLimit(MAX_AT_ONCE);
  private quickAnswers = 0;
  private readonly msEach: Partial<Record<Work, number>> = {};
  private lastTip: ChainTip | undefined;
  /** 0 until two blocks were seen. */
  blockMs = 0;

  constructor(private readonly clock: Pick<Clock, 'now'>) {}

  /** Works through `items` in order, and starts no more after `ms` or a failure, which it then throws. */
  async each<T>(items: readonly T[], work: (item: T) => Promise<void>, ms = Infinity): Promise<void> {
    const deadline = this.clock.now() + ms;
    const failures: unknown[] = [];
    await this.limit.map(items, async (item) => {
      if (failures.length === 0 && this.clock.now() < deadline)
        await work(item).catch((error: unknown) => failures.push(error));
    });
    if (failures.length === 0) return;
    this.limit.concurrency = 1;
    throw failures[0];
  }

  async timed<T>(kind: Work, ask: () => Promise<T>): Promise<T> {
    const [started, atOnce] = [this.clock.now(), this.limit.concurrency];
    const outcome = await ask();
    const ms = this.clock.now() - started;

    this.msEach[kind] = (this.msEach[kind] ?? ms / atOnce) * (1 - SMOOTHING) + (ms / atOnce) * SMOOTHING;
    // A look-up is always cheap, so it says little about a node that was slow to take revokes.
    if (kind === 'look-up' && this.msFor(true) > QUICK_ANSWER_MS) return outcome;
    this.quickAnswers = ms < QUICK_ANSWER_MS ? this.quickAnswers + 1 : 0;
    if (ms > SLOW_ANSWER_MS) this.limit.concurrency = Math.ceil(atOnce / 2);
    else if (this.quickAnswers % QUICK_ANSWERS_TO_WIDEN === QUICK_ANSWERS_TO_WIDEN - 1)
      this.limit.concurrency = Math.min(this.limit.concurrency + 1, MAX_AT_ONCE);
    return outcome;
  }

  noteTip(tip: ChainTip): void {
    const last = this.lastTip;
    if (last && tip.height > last.height) this.blockMs = (tip.time - last.time) / (tip.height - last.height);
    this.lastTip = tip;
  }

  /** A revoke makes the node read the sender's whole history, so it can cost a hundred times an issue. */
  msFor(isRevoke: boolean): number {
    const { issue, revoke } = this.msEach;
    return (isRevoke ? (revoke ?? issue) : (issue ?? revoke)) ?? 0;
  }
}
