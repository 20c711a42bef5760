import type { Chain } from './chain';
import { type Fault, nonsenseReply, oversizedReply } from './faults';
import type { Gateway } from './gateway';
import { jsonReply, NO_SUCH_ROUTE, PREFLIGHT, type Reply } from './reply';
import { answerBroadcast, answerGet } from './routes';

// Taken at load, so that a delay stays real under a test's fake timers.
const { setTimeout: setRealTimeout, clearTimeout: clearRealTimeout } = globalThis;

export interface Call {
  method: string;
  /** With its query. */
  path: string;
  contentType: string;
  body: string;
  /** Aborts when the client has gone. */
  signal: AbortSignal;
}

export type Delay = number | ((request: string) => number);

/** The HTTP side, with or without a socket: it records each call, and answers unless a fault is set. */
export class Api {
  readonly requests: string[] = [];
  readonly broadcasts: string[] = [];
  readonly broadcastListeners: ((text: string) => void | Promise<void>)[] = [];
  fault: Fault | undefined;
  gateway: Gateway | undefined;
  held: { only: RegExp; released: Promise<void> } | undefined;
  delay: Delay = 0;
  peakOpenBroadcasts = 0;
  private openBroadcasts = 0;
  private nonsenseTurn = 0;
  private closed = false;
  private readonly hangUps = new Set<() => void>();

  constructor(private readonly chain: Chain) {}

  /** Gives nothing when the connection ends with no answer. */
  handle(call: Call): Promise<Reply | undefined> {
    if (this.closed) return Promise.resolve(undefined);
    const request = `${call.method} ${call.path}`;
    const isBroadcast = call.method === 'POST';
    this.requests.push(request);
    if (isBroadcast) this.recordBroadcast(call.body);

    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const end = (reply?: Reply): void => {
        if (!this.hangUps.delete(hangUp)) return;
        call.signal.removeEventListener('abort', hangUp);
        clearRealTimeout(timer);
        if (isBroadcast) this.openBroadcasts -= 1;
        resolve(reply);
      };
      const hangUp = (): void => end();
      this.hangUps.add(hangUp);
      call.signal.addEventListener('abort', hangUp);

      const delayMs = this.delayFor(call, request);
      void this.respond(call, request)
        .catch((error: unknown) => jsonReply(500, { error: 0, message: String(error) }))
        .then((outcome) => {
          if (outcome === 'slow' || !this.hangUps.has(hangUp)) return;
          if (outcome === 'absent') hangUp();
          else if (delayMs > 0) timer = setRealTimeout(end, delayMs, outcome);
          else end(outcome);
        });
    });
  }

  close(): void {
    this.closed = true;
    for (const hangUp of this.hangUps) hangUp();
  }

  private recordBroadcast(posted: string): void {
    this.broadcasts.push(posted);
    this.openBroadcasts += 1;
    this.peakOpenBroadcasts = Math.max(this.peakOpenBroadcasts, this.openBroadcasts);
  }

  /** A delayed preflight would double the wait that a browser sees. */
  private delayFor({ method }: Call, request: string): number {
    if (method === 'OPTIONS') return 0;
    return typeof this.delay === 'number' ? this.delay : this.delay(request);
  }

  private async respond(call: Call, request: string): Promise<Reply | 'slow' | 'absent'> {
    if (this.held?.only.test(request)) await this.held.released;
    const intercepted = call.method === 'OPTIONS' ? undefined : this.gateway?.intercept(request);
    if (intercepted) return intercepted;
    if (this.fault === 'slow' || this.fault === 'absent') return this.fault;
    // A browser gets to see nonsense or an oversized answer only after a sound preflight.
    if (call.method === 'OPTIONS') return PREFLIGHT;
    if (this.fault === 'nonsense') return nonsenseReply(this.nonsenseTurn++);
    if (this.fault === 'oversized') return oversizedReply();
    return this.answer(call);
  }

  private async answer({ method, path, contentType, body }: Call): Promise<Reply> {
    // Joined as text, because as a relative URL a path with two leading slashes would name a host.
    const url = new URL(`http://127.0.0.1${path}`);
    if (method === 'GET') return answerGet(this.chain, url);
    if (method !== 'POST' || url.pathname !== '/transactions/broadcast') return NO_SUCH_ROUTE;
    // The node's route matches only a body that is declared as JSON.
    if (body === '' || !/^application\/json\s*(;|$)/i.test(contentType)) return NO_SUCH_ROUTE;
    const reply = answerBroadcast(this.chain, body);
    for (const listener of this.broadcastListeners) await listener(body);
    return reply;
  }
}
