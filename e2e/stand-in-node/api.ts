import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { stringify } from 'lossless-json';
import type { Chain } from './chain';
import { answerNonsense, answerOversized, type Fault } from './faults';
import { type Answer, answerBroadcast, answerGet, NO_SUCH_ROUTE } from './routes';

function send(response: ServerResponse, { status, json }: Answer): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(stringify(json));
}

function allowPreflight(request: IncomingMessage, response: ServerResponse): void {
  response.setHeader('Access-Control-Allow-Methods', 'GET, POST, OPTIONS');
  response.setHeader(
    'Access-Control-Allow-Headers',
    request.headers['access-control-request-headers'] ?? '*',
  );
  response.writeHead(204).end();
}

/** The HTTP side: it records each request, and answers from the chain unless a fault is set. */
export class Api {
  readonly requests: string[] = [];
  readonly broadcasts: string[] = [];
  readonly broadcastListeners: ((text: string) => void | Promise<void>)[] = [];
  fault: Fault | undefined;
  peakOpenBroadcasts = 0;
  private openBroadcasts = 0;
  private nonsenseTurn = 0;

  constructor(private readonly chain: Chain) {}

  handle(request: IncomingMessage, response: ServerResponse): void {
    this.requests.push([request.method, request.url].join(' '));
    response.setHeader('Access-Control-Allow-Origin', '*');
    this.respond(request, response).catch((error: unknown) => {
      send(response, { status: 500, json: { error: 0, message: String(error) } });
    });
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const posted = request.method === 'POST' ? await this.receive(request, response) : undefined;
    if (this.fault === 'slow') return;
    if (this.fault === 'absent') request.socket.destroy();
    // A browser gets to see nonsense or an oversized answer only after a sound preflight.
    else if (request.method === 'OPTIONS') allowPreflight(request, response);
    else if (this.fault === 'nonsense') answerNonsense(response, this.nonsenseTurn++);
    else if (this.fault === 'oversized') answerOversized(response);
    else send(response, await this.answer(request, posted));
  }

  private async receive(request: IncomingMessage, response: ServerResponse): Promise<string> {
    this.openBroadcasts += 1;
    this.peakOpenBroadcasts = Math.max(this.peakOpenBroadcasts, this.openBroadcasts);
    response.once('close', () => (this.openBroadcasts -= 1));
    const posted = await text(request);
    this.broadcasts.push(posted);
    return posted;
  }

  private async answer(request: IncomingMessage, posted: string | undefined): Promise<Answer> {
    // Joined as text, because as a relative URL a path with two leading slashes would name a host.
    const url = new URL(`http://127.0.0.1${request.url ?? ''}`);
    if (request.method === 'GET') return answerGet(this.chain, url);
    if (posted === undefined || url.pathname !== '/transactions/broadcast') return NO_SUCH_ROUTE;
    const answer = answerBroadcast(this.chain, posted);
    for (const listener of this.broadcastListeners) await listener(posted);
    return answer;
  }
}
