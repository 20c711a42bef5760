import type { Api, Delay } from './api';
import type { Association } from './associations';
import type { Chain } from './chain';
import type { Fault } from './faults';
import { Gateway, type GatewayAnswer } from './gateway';
import { inProcessFetch } from './in-process-fetch';
import { unsignedAnchor } from './unsigned-anchor';

interface Seed {
  sender: string;
  recipient: string;
  type: bigint;
  subject?: string;
  expires?: bigint;
  data?: unknown[];
}

/** What a test may do to the chain, and ask of it without HTTP. */
export interface ChainControls {
  /** Takes the waiting transactions into the open block. A stalled node makes no block of either kind. */
  microblock(): void;
  /** A key block: it closes the open block and takes nothing. */
  closeBlock(): void;
  /** A microblock and then a key block. Returns the new height. */
  mine(): number;
  /**
   * The open block loses its transactions, and their fees are refunded. With `backToPool` they wait
   * again, as they do when a key block builds on an earlier microblock.
   */
  loseMicroblocks(options?: { backToPool?: boolean }): void;
  /** Forgets these waiting transactions, or all of them, as a restarted node does. */
  dropUnconfirmed(ids?: string[]): void;
  /** The node's `index-all-transactions`. Here it also covers the blocks that closed before. */
  setHistory(on: boolean): void;
  /** An address starts with 10,000 LTO. */
  setBalance(address: string, amount: bigint): void;
  setFeePrice(price: bigint): void;
  setSponsor(address: string, sponsor: string): void;
  /** Shifts the node's clock, and so the time of its next blocks. */
  setClockOffset(ms: number): void;
  /** Refuses the next broadcasts that have a good ECDSA proof, as if it did not hold. */
  refuseGoodEcdsaProofs(times: number): void;
  /** Puts an anchor by this address in the pool, with no signature. */
  addAnchor(address: string): void;
  /** Puts associations straight into the state, with no transactions and so no history, for large lists. */
  seedAssociations(items: Seed[]): void;
  /** The blocks that hold transactions, oldest first. */
  blocks(): { height: number; closed: boolean; ids: string[] }[];
  /** The status route's list. */
  outgoing(address: string): Association[];
}

/** What a test may do to the way between a client and the chain, and learn of its traffic. */
export interface ApiControls {
  /** Answers in this process, with the same faults, gateway and recording as over a socket. */
  fetch: typeof fetch;
  /**
   * `absent` destroys each socket, `slow` never answers, `stalled` makes no blocks and reports an
   * old one, `nonsense` answers 200 with HTML or wrong shapes, `oversized` streams over 64 MiB.
   */
  setFault(fault: Fault | undefined): void;
  /** A proxy in front answers with this status and HTML. It lets preflights through. */
  setGateway(answer: GatewayAnswer | undefined): void;
  /** Requests whose "METHOD path" matches wait until the function that this gives is called. */
  hold(only: RegExp): () => void;
  /** The node acts at once and its answer comes this late, in real time. Preflights are not delayed. */
  setDelay(ms: Delay): void;
  /** The listener is awaited after the transaction was judged and before the answer is sent. */
  onBroadcast(listener: (text: string) => void | Promise<void>): void;
  /** The raw text of every POST, in order. */
  broadcasts: string[];
  /** "METHOD path" of every request, with its query, preflights included. */
  requests: string[];
  peakConcurrentBroadcasts(): number;
}

export function chainControls(chain: Chain): ChainControls {
  let anchorsAdded = 0;
  return {
    microblock: () => chain.microblock(),
    closeBlock: () => chain.closeBlock(),
    dropUnconfirmed: (ids) => chain.pool.drop(ids),
    setBalance: (address, amount) => chain.accounts.setBalance(address, amount),
    setSponsor: (address, sponsor) => chain.accounts.addSponsor(address, sponsor),
    addAnchor: (address) => chain.pool.add(unsignedAnchor(chain, address, anchorsAdded++)),
    outgoing: (address) => chain.associations.list('outgoing', address),
    mine() {
      chain.microblock();
      chain.closeBlock();
      return chain.openBlock.height;
    },
    loseMicroblocks({ backToPool = false } = {}) {
      const lost = chain.undoMicroblocks();
      if (backToPool) for (const transaction of lost) chain.pool.add(transaction);
    },
    setHistory(on) {
      chain.keepsHistory = on;
    },
    setFeePrice(price) {
      chain.feePrice = price;
    },
    setClockOffset(ms) {
      chain.clockOffset = ms;
    },
    refuseGoodEcdsaProofs(times) {
      chain.proofCheck.wrongRefusalsLeft = times;
    },
    seedAssociations(items) {
      for (const { sender, type, recipient, subject = null, expires = null, data = [] } of items) {
        chain.associations.seed({ sender, type, recipient, subject, expires, data });
      }
    },
    blocks: () =>
      [...chain.closedBlocks, chain.openBlock]
        .filter(({ content }) => content.length > 0)
        .map(({ height, content }) => ({
          height,
          closed: height < chain.openBlock.height,
          ids: content.map(({ transaction }) => transaction.id),
        })),
  };
}

export function apiControls(api: Api, chain: Chain): ApiControls {
  return {
    fetch: inProcessFetch(api),
    broadcasts: api.broadcasts,
    requests: api.requests,
    peakConcurrentBroadcasts: () => api.peakOpenBroadcasts,
    setFault(fault) {
      api.fault = fault;
      chain.stalled = fault === 'stalled';
    },
    hold(only) {
      let release!: () => void;
      api.held = { only, released: new Promise((resolve) => (release = resolve)) };
      return release;
    },
    setGateway(answer) {
      api.gateway = answer && new Gateway(answer);
    },
    setDelay(ms) {
      api.delay = ms;
    },
    onBroadcast(listener) {
      api.broadcastListeners.push(listener);
    },
  };
}
