import { type Address, addressOf } from '../protocol/address';
import { FieldError, WalletError } from '../protocol/errors';
import { type Fields, readObject } from '../protocol/json-values';
import { msg } from '../protocol/msg';
import { describeNetwork } from '../protocol/network';
import {
  type Associations,
  readAddress,
  readAssociations,
  readAtLeast,
  readHeight,
  readHistoryPage,
  readList,
  readOwnId,
  readRefusal,
  readSenders,
  type Refusal,
} from './answers';
import { NodeError, nonsense } from './errors';
import { type History, readAllPages } from './history';
import { type ChainTip, type CheckedTip, explainTip, fitsClock } from './tip';
import { type Answer, exchange } from './transport';

const PROOF_TRIES = 3;

/** A block that has a transaction may still be open: only the tip tells. */
export type Whereabouts = { state: 'mined'; height: number } | { state: 'pooled' };

export type Broadcast = Whereabouts | { state: 'refused'; refusal: Refusal };

function understand<T>(answer: Answer, expectedStatus: number, read: (json: unknown) => T): T {
  if (answer.status !== expectedStatus)
    throw nonsense(msg('it has the status HTTP {status}', { status: answer.status }));
  try {
    return read(answer.json);
  } catch (error) {
    throw error instanceof WalletError ? nonsense(error.text) : error;
  }
}

function acknowledged(answer: Answer, id: string): Whereabouts {
  understand(answer, 200, (json) => readOwnId(json, id));
  return { state: 'pooled' };
}

/** LTO's REST API. Every method gives a checked answer or throws a NodeError. */
export class NodeClient {
  constructor(
    readonly url: string,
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
      if (typeof fields.valid !== 'boolean') throw new FieldError('valid', msg('must be true or false'));
      return fields.valid;
    });
    if (valid) return;
    const network = describeNetwork(this.networkId);
    throw new NodeError('wrong-network', msg('The node serves another network, not {network}.', { network }));
  }

  tip(): Promise<ChainTip> {
    return this.field('/node/status', (fields) => ({
      height: Number(readAtLeast(fields.blockchainHeight, 'blockchainHeight', 0n)),
      time: Number(readAtLeast(fields.updatedTimestamp, 'updatedTimestamp', 0n)),
    }));
  }

  /** The tip of a node that serves the right network, with what it says of the two clocks. */
  async checkedTip(now: number): Promise<CheckedTip> {
    const [tip] = await Promise.all([this.tip(), this.checkNetwork()]);
    if (fitsClock(tip, now)) return { ...tip, clockAhead: 0 };
    const nodeClock = this.field('/utils/time', (fields) => Number(readAtLeast(fields.NTP, 'NTP', 0n)));
    return explainTip(tip, now, await nodeClock.catch(() => undefined));
  }

  /** For what must rest on the present state of the chain. */
  async currentTip(now: number): Promise<CheckedTip> {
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

  /** Only `outgoing` is whole. `completeIncoming` mends the other. */
  associations(address: Address): Promise<Associations> {
    return this.field(`/associations/status/${address}`, (fields) => readAssociations(fields, address));
  }

  history(address: Address): Promise<History> {
    return readAllPages(async (offset, limit) => {
      const query = `type=issue-association&type=revoke-association&limit=${limit}&offset=${offset}`;
      return understand(await this.ask(`/transactions/address/${address}?${query}`), 200, readHistoryPage);
    });
  }

  /** False says only that the node shows no such transaction. */
  async hasSent(address: Address): Promise<boolean> {
    const senders = understand(
      await this.ask(`/transactions/address/${address}?limit=1000`),
      200,
      readSenders,
    );
    return senders.includes(address) || (await this.associations(address)).outgoing.length > 0;
  }

  /** The transaction in the node's JSON, once it is in a block. */
  async mined(id: string): Promise<{ height: number; json: Fields } | undefined> {
    const answer = await this.ask(`/transactions/info/${id}`);
    if (answer.status === 404) return undefined;
    return understand(answer, 200, (json) => ({ height: readHeight(json, id), json: json as Fields }));
  }

  private async inBlock(id: string): Promise<Whereabouts | undefined> {
    const mined = await this.mined(id);
    return mined && { state: 'mined', height: mined.height };
  }

  /** Gives undefined when the node does not know the transaction. */
  async locate(id: string): Promise<Whereabouts | undefined> {
    const mined = await this.inBlock(id);
    if (mined) return mined;
    const waiting = await this.ask(`/transactions/unconfirmed/info/${id}`);
    // It may have been mined between the two questions.
    return waiting.status === 404 ? this.inBlock(id) : acknowledged(waiting, id);
  }

  /** Safe to repeat: a transaction that the node already has counts as accepted. */
  async broadcast(id: string, json: string, tries = PROOF_TRIES): Promise<Broadcast> {
    const answer = await this.ask('/transactions/broadcast', json);
    if (answer.status === 200) return acknowledged(answer, id);
    const refusal = understand(answer, 400, readRefusal);
    // The node's ECDSA check is not safe in parallel, and now and then refuses a good proof.
    if (tries > 1 && refusal.message.includes("Proof doesn't validate") && /KeyType":"secp/.test(json))
      return this.broadcast(id, json, tries - 1);
    const isRepeat = /already in the state/i.test(refusal.message);
    // A repeat can also be refused for its age or its effect, before the node notices what it is.
    const mined = await this.inBlock(id).catch((error: unknown) => {
      // While the node is away that stays open, so the caller must try again.
      if (!isRepeat && error instanceof NodeError && error.problem !== 'nonsense') throw error;
      return undefined;
    });
    return mined ?? (isRepeat ? { state: 'pooled' } : { state: 'refused', refusal });
  }
}
