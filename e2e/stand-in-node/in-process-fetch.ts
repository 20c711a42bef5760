import type { Api } from './api';
import type { Reply } from './reply';

const REDIRECTS = [301, 302, 303, 307, 308];
const REDIRECTS_THAT_KEEP_THE_METHOD = [307, 308];
const MAX_REDIRECTS = 20;

const networkError = (cause: string): TypeError => new TypeError('fetch failed', { cause });

function streamOf(chunks: Uint8Array[]): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
}

function responseOf({ status, headers, body }: Reply): Response {
  return new Response(typeof body === 'string' ? body : streamOf(body), { status, headers });
}

/** Answers for whatever host is named, and opens no socket. Like Node's own fetch, it ignores CORS. */
export function inProcessFetch(api: Api): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, init);
    // A Request's own signal stops following the caller's once the Request is collected.
    const signal = init?.signal ?? request.signal;
    const contentType = request.headers.get('content-type') ?? '';
    let { method } = request;
    let url = new URL(request.url);
    let body = await request.text();

    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects += 1) {
      signal.throwIfAborted();
      const reply = await api.handle({ method, path: url.pathname + url.search, contentType, body, signal });
      signal.throwIfAborted();
      if (!reply) throw networkError('other side closed');
      if (!REDIRECTS.includes(reply.status) || request.redirect === 'manual') return responseOf(reply);

      const target = new URL(reply.headers.location ?? '', url);
      if (request.redirect === 'error' || target.origin !== url.origin)
        throw networkError('unexpected redirect');
      url = target;
      if (!REDIRECTS_THAT_KEEP_THE_METHOD.includes(reply.status)) [method, body] = ['GET', ''];
    }
    throw networkError('redirect count exceeded');
  };
}
