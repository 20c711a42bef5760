import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build, type Plugin, preview } from 'vite';
import { scratchFolder } from '../driver/chromium';

const BUILT_VERIFIER = resolve(import.meta.dirname, '../../dist/verifier/index.html');

export const WALLET_TAB = '/src/popup/tab.html#associations';

export interface DemoServer {
  url: string;
  close: () => Promise<void>;
}

interface Options {
  node: { url: string; networkId: string };
  port?: number;
  /** A page cannot open an extension's page. Whoever started the browser can. */
  openWallet: () => Promise<unknown>;
}

function walletOpener(openWallet: Options['openWallet']): Plugin {
  return {
    name: 'open-wallet',
    configurePreviewServer({ middlewares }) {
      middlewares.use('/open-wallet', ({ method, headers, socket }, response) => {
        const answer = (status: number): unknown => response.writeHead(status).end();
        const isFromDemo =
          method === 'POST' && headers.origin === `http://127.0.0.1:${socket.localPort ?? ''}`;
        if (!isFromDemo) answer(403);
        else
          openWallet().then(
            () => answer(204),
            () => answer(500),
          );
      });
    },
  };
}

/** Builds the demo dApp and serves it on loopback, beside the built verifier. Both are told of the node. */
export async function serveDemo({ node, port = 0, openWallet }: Options): Promise<DemoServer> {
  const output = scratchFolder();
  const config = {
    configFile: false,
    root: resolve(import.meta.dirname, 'app'),
    logLevel: 'error',
    resolve: { alias: { 'liaison-wallet': resolve(import.meta.dirname, '../../src/client/index.ts') } },
    build: { outDir: output.path, emptyOutDir: true },
  } as const;
  await build(config);
  const preset = (url: string): string => `<meta name="lto-node" content="${url}"`;
  writeFileSync(
    join(output.path, 'verify.html'),
    readFileSync(BUILT_VERIFIER, 'utf8').replace(preset(''), preset(node.url)),
  );
  const server = await preview({
    ...config,
    plugins: [walletOpener(openWallet)],
    preview: { host: '127.0.0.1', port, strictPort: true },
  });
  const query = new URLSearchParams({ network: node.networkId, node: node.url });
  return {
    url: `${server.resolvedUrls?.local[0] ?? ''}?${query.toString()}`,
    close: () => server.close().then(output.remove),
  };
}
