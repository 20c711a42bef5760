// Nothing in this folder imports from src/: it checks the wallet, so it must not share its mistakes.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Api } from './api';
import { Chain } from './chain';
import type { Fault } from './faults';

export const STAND_IN_NETWORK = 'S';

interface Seed {
  sender: string;
  recipient: string;
  type: bigint;
  subject?: string;
  expires?: bigint;
  data?: unknown[];
}

export interface StandInNode {
  url: string;
  networkId: string;
  /** Makes a block now, unless the node is stalled, and returns the height. */
  mine(): number;
  /** An address starts with 10,000 LTO. */
  setBalance(address: string, amount: bigint): void;
  setFeePrice(price: bigint): void;
  setSponsor(address: string, sponsor: string): void;
  /** Shifts the node's clock, and so the time of its next blocks. */
  setClockOffset(ms: number): void;
  /** Forgets the waiting transactions, as a restarted node does. */
  dropUnconfirmed(): void;
  /** Puts associations straight into the state, with no transactions, for large lists. */
  seedAssociations(items: Seed[]): void;
  /**
   * `absent` destroys each socket, `slow` never answers, `stalled` makes no blocks and reports an
   * old one, `nonsense` answers 200 with HTML or wrong shapes, `oversized` streams over 64 MiB.
   */
  setFault(fault: Fault | undefined): void;
  /** The listener is awaited after the transaction was judged and before the answer is sent. */
  onBroadcast(listener: (text: string) => void | Promise<void>): void;
  /** The raw text of every POST, in order. */
  broadcasts: string[];
  /** "METHOD path" of every request, with its query, preflights included. */
  requests: string[];
  peakConcurrentBroadcasts(): number;
  /** Also ends open sockets and timers. */
  close(): Promise<void>;
}

export async function startStandInNode(
  options: { networkId?: string; port?: number; blockMs?: number | 'manual' } = {},
): Promise<StandInNode> {
  const { networkId = STAND_IN_NETWORK, port = 0, blockMs = 1000 } = options;
  const chain = new Chain(networkId);
  const api = new Api(chain);
  const server = createServer((request, response) => api.handle(request, response));
  // Closing an idle connection races with a busy client that is about to reuse it.
  server.keepAliveTimeout = 0;
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const miner = blockMs === 'manual' ? undefined : setInterval(() => chain.mine(), blockMs);

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    networkId,
    broadcasts: api.broadcasts,
    requests: api.requests,
    mine: () => chain.mine(),
    setBalance: (address, amount) => chain.accounts.setBalance(address, amount),
    setSponsor: (address, sponsor) => chain.accounts.addSponsor(address, sponsor),
    dropUnconfirmed: () => chain.waiting.clear(),
    peakConcurrentBroadcasts: () => api.peakOpenBroadcasts,
    setFeePrice(price) {
      chain.feePrice = price;
    },
    setClockOffset(ms) {
      chain.clockOffset = ms;
    },
    seedAssociations(items) {
      const timestamp = chain.lastBlockTime;
      for (const { sender, type, recipient, subject = null, expires = null, data = [] } of items) {
        chain.associations.issue({ sender, type, recipient, subject, timestamp, expires, data });
      }
    },
    setFault(fault) {
      api.fault = fault;
      chain.stalled = fault === 'stalled';
    },
    onBroadcast(listener) {
      api.broadcastListeners.push(listener);
    },
    async close() {
      clearInterval(miner);
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
