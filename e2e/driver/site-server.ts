import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface SiteServer {
  origin: string;
  close: () => Promise<void>;
}

/**
 * A site that is only a page. `?html=` is its body and `?csp=` its policy, so that a test can serve
 * any page from a real origin.
 */
export async function serveSite(): Promise<SiteServer> {
  const server = createServer((request, response) => {
    const query = new URL(request.url ?? '/', 'http://127.0.0.1').searchParams;
    const policy = query.get('csp');
    response.writeHead(200, {
      'Content-Type': 'text/html; charset=utf-8',
      ...(policy && { 'Content-Security-Policy': policy }),
    });
    response.end(
      `<!doctype html><title>Site</title><link rel="icon" href="data:,">${query.get('html') ?? ''}`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: async () => {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
