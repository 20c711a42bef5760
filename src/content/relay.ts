// Runs in the isolated world. It carries a page's calls to the worker and keeps asking until each has
// its answer, because the worker can stop at any moment. Until the first call it only listens.
import type { Browser, Runtime } from 'webextension-polyfill';
import {
  ANSWER_EVENT,
  CALL_EVENT,
  RECHECK_EVENT,
  type RelayMessage,
  type TabMessage,
  type WorkerMessage,
} from '../messages/page';
import { channel, keepListening } from '../messages/page-channel';

const MAX_FAILED_CONNECTIONS = 30;

const globals = globalThis as unknown as { browser?: Partial<Browser>; chrome: Browser };
// An element with the id "browser" also shows as that global.
const runtime = globals.browser?.runtime ?? globals.chrome.runtime;

/** For each unanswered call, by id, what to send on a new port. */
const pending = new Map<string, RelayMessage>();
/** Keeps this document's ids apart from those of the next one in the same tab. */
let idPrefix: string | undefined;
let port: Runtime.Port | undefined;
let failedConnections = 0;
let hidden = false;

function deliver(id: string, answer: string): void {
  if (pending.delete(id))
    channel.dispatchEvent(new CustomEvent(ANSWER_EVENT, { detail: `${id.split(':')[1] ?? ''} ${answer}` }));
}

function failAll(): void {
  for (const id of [...pending.keys()]) deliver(id, 'null');
}

function post(message: RelayMessage): void {
  try {
    port?.postMessage(message);
  } catch {
    reconnect();
  }
}

function onWorkerMessage(message: unknown): void {
  const { id, answer } = message as WorkerMessage;
  failedConnections = 0;
  if (answer) {
    deliver(id, answer);
    post({ type: 'done', id });
  } else if (pending.has(id)) {
    pending.set(id, { type: 'resume', id });
  }
}

function connect(): void {
  // A page that is not shown may not ask: it is prerendered, or in the back/forward cache.
  if (port || hidden || pending.size === 0 || (document as { prerendering?: boolean }).prerendering) return;
  try {
    const opened = (port = runtime.connect());
    opened.onMessage.addListener(onWorkerMessage);
    opened.onDisconnect.addListener(() => {
      // Reading lastError keeps the browser from logging it in the page's console.
      if (runtime.lastError || port === opened) reconnect();
    });
    for (const message of pending.values()) opened.postMessage(message);
  } catch {
    port = undefined;
    failAll();
  }
}

function reconnect(): void {
  port = undefined;
  if (pending.size === 0) return;
  if (++failedConnections > MAX_FAILED_CONNECTIONS) failAll();
  // The first try does without a timer, which a background tab would hold back.
  else if (failedConnections === 1) connect();
  else setTimeout(connect, failedConnections * 50);
}

const recheckAccount = (): boolean => channel.dispatchEvent(new Event(RECHECK_EVENT));

function onPageHide(event: Event): void {
  if (!event.isTrusted) return;
  hidden = true;
  port?.disconnect();
  port = undefined;
}

function onPageShow(event: PageTransitionEvent): void {
  hidden = false;
  connect();
  if (event.persisted) recheckAccount();
}

function start(): string {
  keepListening(() => {
    document.addEventListener('prerenderingchange', connect);
    addEventListener('pagehide', onPageHide);
    addEventListener('pageshow', onPageShow);
  });
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

channel.addEventListener(CALL_EVENT, (event) => {
  const detail = (event as CustomEvent<unknown>).detail;
  const [head, number, method] =
    (typeof detail === 'string' && /^(\d{1,15})(?: (\w{1,40}) )?/.exec(detail)) || [];
  if (!head || !number) return;
  const id = `${(idPrefix ??= start())}:${number}`;
  if (method && !pending.has(id)) {
    event.preventDefault();
    const message = { type: 'call', id, method, params: (detail as string).slice(head.length) } as const;
    pending.set(id, message);
    if (port) post(message);
    else connect();
  } else if (pending.has(id) && runtime.id) {
    event.preventDefault();
  }
});

runtime.onMessage.addListener((message: unknown, _sender: unknown, reply: (answer: unknown) => void) => {
  if (idPrefix && (message as { recheck?: string }).recheck === idPrefix) recheckAccount();
  reply((message as TabMessage) === 'tell-origin' ? origin : [idPrefix, ...pending.keys()]);
  return true as const;
});
