import type { QueueView, WalletState } from '../../messages/views';

interface Views {
  state: Promise<WalletState>;
  queue: Promise<QueueView>;
}

/** What the approval window asks for first, read while the browser is still opening it. */
export class ReadAhead {
  private views: Partial<Views> = {};

  keep(views: Views): void {
    // Whoever takes one hears of its failure.
    for (const view of [views.state, views.queue]) view.catch(() => undefined);
    this.views = views;
  }

  /** Each is given once. */
  take<Name extends keyof Views>(name: Name): Views[Name] | undefined {
    const view = this.views[name];
    this.views[name] = undefined;
    return view;
  }

  /** At every change, so that it is never older than what an open page shows. */
  drop(): void {
    this.views = {};
  }
}
