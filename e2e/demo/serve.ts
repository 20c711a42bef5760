import { build, preview } from 'vite';
import { resolve } from 'node:path';
import { scratchFolder } from '../driver/chromium';

export interface DemoServer {
  url: string;
  close: () => Promise<void>;
}

/** Builds the demo dApp and serves it on loopback. Its URL tells it of the node. */
export async function serveDemo(node: { url: string; networkId: string }, port = 0): Promise<DemoServer> {
  const output = scratchFolder();
  const config = {
    configFile: false,
    root: resolve(import.meta.dirname, 'app'),
    logLevel: 'error',
    resolve: { alias: { 'liaison-wallet': resolve(import.meta.dirname, '../../src/client/index.ts') } },
    build: { outDir: output.path, emptyOutDir: true },
  } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port, strictPort: true } });
  const query = new URLSearchParams({ network: node.networkId, node: node.url });
  return {
    url: `${server.resolvedUrls?.local[0] ?? ''}?${query.toString()}`,
    close: () => server.close().then(output.remove),
  };
}
