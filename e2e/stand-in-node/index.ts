// Nothing in this folder imports from src/: it checks the wallet, so it must not share its mistakes.
import { Api } from './api';
import { Chain } from './chain';
import { type ApiControls, apiControls, type ChainControls, chainControls } from './controls';
import { listen } from './server';

export const STAND_IN_NETWORK = 'S';

const MICROBLOCKS_PER_BLOCK = 4;

export interface StandInNode extends ChainControls, ApiControls {
  url: string;
  networkId: string;
  /** Also ends open requests and timers. */
  close(): Promise<void>;
}

export interface StandInOptions {
  networkId?: string;
  /** The node's `index-all-transactions`, which is off by default. */
  history?: boolean;
  /** The node's clock. */
  now?: () => number;
}

function assemble(options: StandInOptions): { node: StandInNode; api: Api } {
  const { networkId = STAND_IN_NETWORK, history = false, now = () => Date.now() } = options;
  const chain = new Chain(networkId, now);
  chain.keepsHistory = history;
  const api = new Api(chain);
  const node: StandInNode = {
    url: 'http://127.0.0.1:1',
    networkId,
    ...chainControls(chain),
    ...apiControls(api, chain),
    close() {
      api.close();
      return Promise.resolve();
    },
  };
  return { node, api };
}

/** A node that only its own `fetch` reaches, and that makes blocks only when told to. */
export function createStandIn(options: StandInOptions = {}): StandInNode {
  return assemble(options).node;
}

export async function startStandInNode(
  options: StandInOptions & { port?: number; blockMs?: number | 'manual' } = {},
): Promise<StandInNode> {
  const { port = 0, blockMs = 1000 } = options;
  const { node, api } = assemble(options);
  const server = await listen(api, port);
  const miners =
    blockMs === 'manual'
      ? []
      : [
          setInterval(() => node.closeBlock(), blockMs),
          setInterval(() => node.microblock(), blockMs / MICROBLOCKS_PER_BLOCK),
        ];
  return {
    ...node,
    url: server.url,
    async close() {
      for (const miner of miners) clearInterval(miner);
      await node.close();
      await server.close();
    },
  };
}
