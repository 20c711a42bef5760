import { compare } from './order';
import type { Identified } from './transaction';

const MAX_AGE_MS = 90 * 60_000;

/** The transactions that wait for a microblock. */
export class Pool {
  private readonly byId = new Map<string, Identified>();

  find(id: string): Identified | undefined {
    return this.byId.get(id);
  }

  add(transaction: Identified): void {
    this.byId.set(transaction.id, transaction);
  }

  drop(ids: Iterable<string> = this.byId.keys()): void {
    for (const id of ids) this.byId.delete(id);
  }

  /** Age counts from the transaction's own timestamp, not from its arrival. */
  dropTooOld(now: number): void {
    for (const { id, timestamp } of this.byId.values()) {
      if (timestamp < now - MAX_AGE_MS) this.byId.delete(id);
    }
  }

  /** The highest fee field comes first, then the oldest. The order of arrival counts for nothing. */
  takeAll(): Identified[] {
    const taken = [...this.byId.values()];
    this.byId.clear();
    return taken.sort(
      (a, b) => compare(b.fee, a.fee) || compare(a.timestamp, b.timestamp) || compare(a.id, b.id),
    );
  }
}
