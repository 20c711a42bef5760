import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Api } from './api';

async function serve(api: Api, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { method = 'GET', url: path = '/' } = request;
  const client = new AbortController();
  response.once('close', () => client.abort());
  const contentType = request.headers['content-type'] ?? '';
  const body = await text(request);
  const reply = await api.handle({ method, path, contentType, body, signal: client.signal });
  if (!reply) {
    response.destroy();
    return;
  }
  response.writeHead(reply.status, reply.headers);
  if (typeof reply.body === 'string') response.end(reply.body);
  else Readable.from(reply.body).pipe(response);
}

export async function listen(api: Api, port: number): Promise<{ url: string; close(): Promise<void> }> {
  const server = createServer((request, response) => {
    serve(api, request, response).catch(() => response.destroy());
  });
  // Closing an idle connection races with a busy client that is about to reuse it.
  server.keepAliveTimeout = 0;
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
