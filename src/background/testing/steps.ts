/** `fail`: that step fails and the code goes on. `stop`: neither it nor any later one takes effect. */
export type FaultMode = 'fail' | 'stop';

/** Counts what a worker does to the world, so that a test can place a fault at each step without naming it. */
export class Steps {
  taken: string[] = [];
  stopped = false;
  private fault: { at: number; mode: FaultMode } | undefined;

  countFromHere(fault?: { at: number; mode: FaultMode }) {
    this.taken = [];
    this.fault = fault;
  }

  /** Whether the step takes effect. */
  take(name: string) {
    if (this.stopped) return false;
    if (this.taken.push(name) - 1 !== this.fault?.at) return true;
    this.stopped = this.fault.mode === 'stop';
    return false;
  }

  run<T>(name: string, effect: () => T) {
    return new Promise<T>((resolve) => {
      if (!this.take(name)) throw new DOMException(name, 'QuotaExceededError');
      resolve(effect());
    });
  }
}
