import { openToAnyPage, type Reply } from './reply';

export interface GatewayAnswer {
  status: number;
  /** These replace the defaults. A Location must stay on this machine. */
  headers?: Record<string, string>;
  /** How many requests get this answer. With none, all do. */
  times?: number;
  /** Tried on "METHOD path". */
  only?: RegExp;
}

const LOOPBACK_HOSTS = ['127.0.0.1', 'localhost', '[::1]'];

function replyOf({ status, headers: given }: GatewayAnswer): Reply {
  const headers: Reply['headers'] = {
    ...openToAnyPage('text/html'),
    'access-control-expose-headers': 'Retry-After',
    ...(status >= 300 && status < 400 && { location: '/moved' }),
    ...Object.fromEntries(new Headers(given)),
  };
  if (!LOOPBACK_HOSTS.includes(new URL(headers.location ?? '/', 'http://127.0.0.1').hostname)) {
    throw new Error('The gateway redirects only to loopback.');
  }
  return { status, headers, body: `<!doctype html><title>${status}</title><h1>Gateway: ${status}</h1>` };
}

/** A proxy in front of the node, which answers some requests itself. */
export class Gateway {
  private readonly reply: Reply;
  private readonly only: RegExp | undefined;
  private answersLeft: number;

  constructor(answer: GatewayAnswer) {
    this.reply = replyOf(answer);
    this.only = answer.only;
    this.answersLeft = answer.times ?? Infinity;
  }

  intercept(request: string): Reply | undefined {
    // `search`, unlike `test`, keeps no position in a global pattern.
    if (this.answersLeft <= 0 || (this.only && request.search(this.only) < 0)) return undefined;
    this.answersLeft -= 1;
    return this.reply;
  }
}
