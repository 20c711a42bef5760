import { expandBatch } from '../../messages/batch';
import { pack } from '../../messages/pack';
import type { FakeWorker } from './worker';

/** A document with its relay: it repeats each call on a new port until it has the answer. */
export class FakePage {
  readonly sender;
  /** Every answer that reached the page, repeats included. */
  readonly received: { id: string; answer: string }[] = [];
  readonly heard: string[] = [];
  private readonly pending = new Map<string, object>();
  private calls = 0;
  post: (message: unknown) => void = () => undefined;
  disconnect: () => void = () => undefined;

  constructor(
    private worker: FakeWorker,
    origin = 'https://site.example',
    sender: object = {},
  ) {
    const tabId = worker.profile.pages.push(this);
    this.sender = { origin, tab: { id: tabId }, frameId: 0, documentId: `document ${tabId}`, ...sender };
    this.connectTo(worker);
  }

  connectTo(worker: FakeWorker) {
    this.worker = worker;
    const port: any = {
      sender: this.sender,
      onMessage: { addListener: (listener: any) => (this.post = listener) },
      onDisconnect: { addListener: (listener: any) => (this.disconnect = listener) },
      postMessage: (message: any) => worker.steps.take('port.postMessage') && this.receive(message),
    };
    worker.ports.accept(port, worker.wallet);
    for (const message of this.pending.values()) this.post(message);
  }

  private receive({ id, answer }: { id: string; answer?: string }) {
    if (answer) {
      this.received.push({ id, answer });
      this.pending.delete(id);
      this.post({ type: 'done', id });
    } else if (this.pending.has(id)) {
      this.pending.set(id, { type: 'resume', id });
    }
  }

  hear(message: string) {
    this.heard.push(message);
    return [...this.pending.keys()];
  }

  /** Gives the call's id once the worker has done all it can without the user. */
  async call(method: string, argument?: unknown, id = `call ${++this.calls}`) {
    const message = { type: 'call', id, method, params: pack(argument) };
    this.pending.set(id, message);
    this.post(message);
    await this.worker.profile.idle();
    return id;
  }

  answersTo(id: string): any[] {
    const answers = this.received
      .filter((message) => message.id === id)
      .map(({ answer }) => JSON.parse(answer));
    for (const { result } of answers) expandBatch(result);
    return answers;
  }

  /** For a call that needs no approval. */
  async answerOf(method: string, argument?: unknown) {
    return this.answersTo(await this.call(method, argument))[0];
  }
}
