import type { AnswerBox } from '../requests/answer-box';
import type { RequestQueue } from '../requests/queue';
import { tabOfCall } from '../routing/senders';
import type { CallPage } from '../storage/schema';
import { type TabMessenger, tellTab } from './listening-tabs';

/** A page that is left cannot say so to a stopped worker. This clears up after those that are gone. */
export class Abandoned {
  constructor(
    private readonly tabs: TabMessenger,
    private readonly queue: RequestQueue,
    private readonly answers: AnswerBox,
  ) {}

  private async awaits({ tabId, callId }: CallPage): Promise<boolean> {
    return (await tellTab(this.tabs, tabId, 'list-calls'))?.includes(callId) ?? false;
  }

  async withdrawRequests(): Promise<void> {
    const checks = (await this.queue.waiting()).map(async ({ id, call: { page } }) => {
      if (page && !(await this.awaits(page))) await this.queue.withdraw((request) => request.id === id);
    });
    await Promise.all(checks);
  }

  /** While its tab is open, a page may come back from the back/forward cache for its answer. */
  async forgetAnswers(): Promise<void> {
    for (const key of await this.answers.keys()) {
      const tabId = tabOfCall(key);
      const isClosed = tabId !== undefined && !(await this.tabs.get(tabId).then(Boolean, () => false));
      if (isClosed && (await this.answers.find(key))?.answer !== undefined) await this.answers.forget(key);
    }
  }
}
