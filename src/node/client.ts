import { type Address, addressOf } from '../protocol/address';
import { FieldError, WalletError } from '../protocol/errors';
import { type Fields, readObject } from '../protocol/json-values';
import { describeNetwork } from '../protocol/network';
import {
  type Associations,
  type HistoryEvent,
  readAddress,
  readAssociations,
  readAtLeast,
  readHeight,
  readHistory,
  readList,
  readRefusal,
  type Refusal,
} from './answers';
import { NodeError, nonsense } from './errors';
import { type Answer, exchange } from './transport';

const STALLED_AFTER_MS = 30 * 60_000;
const HISTORY_PAGE = 10_000;
const MAX_HISTORY_PAGES = 5;

export interface ChainTip {
  height: number;
  /** The time of the last block, by which the node judges expiry and age. */
  time: number;
}

export type Whereabouts = { state: 'confirmed'; height: number } | { state: 'submitted' };

export interface History {
  /** Newest first. */
  events: HistoryEvent[];
  complete: boolean;
}

function understand<T>(answer: Answer, expectedStatus: number, read: (json: unknown) => T): T {
  if (answer.status !== expectedStatus) throw nonsense(`it has the status HTTP ${answer.status}`);
  try {
    return read(answer.json);
  } catch (error) {
    throw error instanceof WalletError ? nonsense(error.message) : error;
  }
}

/** LTO's REST API. Every method gives a checked answer or throws a NodeError. */
export class NodeClient {
  constructor(
    private readonly url: string,
    private readonly networkId: string,
    private readonly send: typeof fetch,
  ) {}

  private ask(path: string, body?: string): Promise<Answer> {
    return exchange(this.send, this.url + path, body);
  }

  private async field<T>(path: string, read: (fields: Fields) => T): Promise<T> {
    return understand(await this.ask(path), 200, (json) => read(readObject(json, 'answer')));
  }

  /** Asks about an address that is nobody's, so that the check tells the node nothing. */
  async checkNetwork(): Promise<void> {
    const probe = addressOf(new Uint8Array(32), this.networkId);
    const valid = await this.field(`/addresses/validate/${probe}`, (fields) => {
      if (typeof fields.valid !== 'boolean') throw new FieldError('valid', 'must be true or false');
      return fields.valid;
    });
    if (!valid) {
      throw new NodeError(
        'wrong-network',
        `The node serves another network, not ${describeNetwork(this.networkId)}.`,
      );
    }
  }

  tip(): Promise<ChainTip> {
    return this.field('/node/status', (fields) => ({
      height: Number(readAtLeast(fields.blockchainHeight, 'blockchainHeight', 0n)),
      time: Number(readAtLeast(fields.updatedTimestamp, 'updatedTimestamp', 0n)),
    }));
  }

  /** The tip of a node that serves the right network. On a stalled chain, `stalled` says since when. */
  async checkedTip(now: number): Promise<ChainTip & { stalled?: string }> {
    const [tip] = await Promise.all([this.tip(), this.checkNetwork()]);
    if (now - tip.time < STALLED_AFTER_MS) return tip;
    return {
      ...tip,
      stalled: `The node has stalled: its last block is from ${new Date(tip.time).toLocaleString()}.`,
    };
  }

  /** For what must rest on the present state of the chain. */
  async currentTip(now: number): Promise<ChainTip> {
    const tip = await this.checkedTip(now);
    if (tip.stalled) throw new NodeError('stalled', tip.stalled);
    return tip;
  }

  feePrice(): Promise<bigint> {
    return this.field('/fees/status', (fields) => readAtLeast(fields.price, 'price', 1n));
  }

  availableBalance(address: Address): Promise<bigint> {
    return this.field(`/addresses/balance/details/${address}`, (fields) =>
      readAtLeast(fields.available, 'available', 0n),
    );
  }

  sponsorsOf(address: Address): Promise<Address[]> {
    return this.field(`/sponsorship/status/${address}`, (fields) =>
      readList(fields.sponsor, 'sponsor').map((sponsor) => readAddress(sponsor, 'sponsor')),
    );
  }

  associations(address: Address): Promise<Associations> {
    return this.field(`/associations/status/${address}`, (fields) => readAssociations(fields, address));
  }

  async history(address: Address): Promise<History> {
    // A block that arrives between two pages shifts them, so an event can come twice.
    const events = new Map<string, HistoryEvent>();
    let complete = false;
    for (let page = 0; page < MAX_HISTORY_PAGES && !complete; page++) {
      const query = `type=issue-association&type=revoke-association&limit=${HISTORY_PAGE}&offset=${page * HISTORY_PAGE}`;
      const found = understand(await this.ask(`/transactions/address/${address}?${query}`), 200, readHistory);
      for (const event of found) events.set(event.id, event);
      complete = found.length < HISTORY_PAGE;
    }
    return { events: [...events.values()], complete };
  }

  private async mined(id: string): Promise<Whereabouts | undefined> {
    const answer = await this.ask(`/transactions/info/${id}`);
    if (answer.status === 404) return undefined;
    return { state: 'confirmed', height: understand(answer, 200, (json) => readHeight(json, id)) };
  }

  /** Gives undefined when the node does not know the transaction. */
  async locate(id: string): Promise<Whereabouts | undefined> {
    const mined = await this.mined(id);
    if (mined) return mined;
    const waiting = await this.ask(`/transactions/unconfirmed/info/${id}`);
    // It may have been mined between the two questions.
    return waiting.status === 404 ? this.mined(id) : acknowledged(waiting, id);
  }

  /** Safe to repeat: a transaction that the node already has counts as accepted. */
  async broadcast(id: string, json: string): Promise<Whereabouts | { state: 'refused'; refusal: Refusal }> {
    const answer = await this.ask('/transactions/broadcast', json);
    if (answer.status === 200) return acknowledged(answer, id);
    const refusal = understand(answer, 400, readRefusal);
    const isRepeat = /already in the state/i.test(refusal.message);
    // A repeat can also be refused for its age or its effect, before the node notices what it is.
    const mined = await this.mined(id).catch((error: unknown) => {
      // While the node is away that stays open, so the caller must try again.
      if (!isRepeat && error instanceof NodeError && error.problem !== 'nonsense') throw error;
      return undefined;
    });
    return mined ?? (isRepeat ? { state: 'submitted' } : { state: 'refused', refusal });
  }
}

function acknowledged(answer: Answer, id: string): Whereabouts {
  return understand(answer, 200, (json) => {
    if (readObject(json, 'answer').id !== id) throw new FieldError('id', 'is that of another transaction');
    return { state: 'submitted' };
  });
}
