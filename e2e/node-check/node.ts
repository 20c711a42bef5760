// The check's own requests. It does not use the wallet's client, since that is what it checks.
import { setTimeout as sleep } from 'node:timers/promises';
import { addressOf } from '../../src/protocol/address';
import { MAINNET, TESTNET } from '../../src/protocol/network';

const ANSWER_MS = 10_000;
const BLOCK_MS = 10 * 60_000;
const POLL_MS = 500;
const ORIGIN = 'chrome-extension://liaison';

export interface Listed {
  type: number;
  recipient: string;
  subject: string | null;
  expires: number | null;
  data: unknown[];
}

interface Mined {
  height: number;
  sponsor?: string;
}

const allowsBrowsers = ({ headers }: Response): boolean =>
  ['*', ORIGIN].includes(headers.get('Access-Control-Allow-Origin') ?? '');

function statusAdvice(status: number): string {
  if (status >= 300 && status < 400)
    return 'The wallet follows no redirect: name the address that it leads to.';
  if ([401, 403, 407].includes(status)) return 'The wallet sends no password, so these routes must be open.';
  if (status === 404) return 'Check the path, and that a gateway passes this route on.';
  return status === 429
    ? 'A gateway limits the requests: raise its limit.'
    : 'That is not a working LTO node.';
}

export class CheckedNode {
  constructor(
    readonly url: string,
    private readonly send: typeof fetch = fetch,
  ) {}

  private async request(path: string, init: RequestInit = {}): Promise<Response> {
    try {
      return await this.send(this.url + path, {
        ...init,
        redirect: 'manual',
        signal: AbortSignal.timeout(ANSWER_MS),
      });
    } catch (error) {
      const { message, cause } = error as Error & { cause?: { code?: string } };
      throw new Error(
        `${this.url} does not answer (${cause?.code ?? message}). Check the address, and that the node has lto.rest-api.enable = yes.`,
        { cause: error },
      );
    }
  }

  private async read<T>(path: string, response: Response): Promise<T> {
    const { status } = response;
    const json = (await response.json().catch(() => undefined)) as { message?: string } | undefined;
    if (status === 400 && json?.message) throw new Error(`The node refused ${path}: ${json.message}`);
    if (status !== 200) throw new Error(`${path} answers HTTP ${status}. ${statusAdvice(status)}`);
    if (!json) throw new Error(`${path} does not answer in JSON, so this is not an LTO node's REST API.`);
    return json as T;
  }

  async get<T>(path: string): Promise<T> {
    return this.read(path, await this.request(path));
  }

  async field<T>(path: string, name: string): Promise<T> {
    const value = (await this.get<Record<string, T | undefined>>(path))[name];
    if (value === undefined)
      throw new Error(`${path} has no "${name}", so this is not an LTO node's REST API.`);
    return value;
  }

  /** Asks about an address that is nobody's on each network in turn, mainnet first. */
  async networkId(): Promise<string> {
    const visible = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));
    const letters = visible.filter((id) => /[A-Z]/.test(id)).reverse();
    for (const id of new Set([MAINNET, TESTNET, ...letters, ...visible])) {
      if (await this.field(`/addresses/validate/${addressOf(new Uint8Array(32), id)}`, 'valid')) return id;
    }
    throw new Error('The node takes the addresses of no network whose id is a visible ASCII character.');
  }

  async allowsBrowsers(): Promise<boolean> {
    const reading = await this.request('/node/status', { headers: { Origin: ORIGIN } });
    const preflight = await this.request('/transactions/broadcast', {
      method: 'OPTIONS',
      headers: {
        Origin: ORIGIN,
        'Access-Control-Request-Method': 'POST',
        'Access-Control-Request-Headers': 'content-type',
      },
    });
    return allowsBrowsers(reading) && preflight.ok && allowsBrowsers(preflight);
  }

  outgoing(address: string): Promise<Listed[]> {
    return this.field(`/associations/status/${address}`, 'outgoing');
  }

  /** `id` must be in a closed block: a node with no history still shows the open one. */
  async hasInHistory(address: string, id: string): Promise<boolean> {
    const pages = await this.get<{ id: string }[][]>(
      `/transactions/address/${address}?type=issue-association&limit=100`,
    );
    return pages.flat().some((transaction) => transaction.id === id);
  }

  async broadcast(json: string): Promise<void> {
    const path = '/transactions/broadcast';
    const headers = { 'Content-Type': 'application/json' };
    await this.read(path, await this.request(path, { method: 'POST', body: json, headers }));
  }

  async inClosedBlock(id: string): Promise<Mined> {
    const path = `/transactions/info/${id}`;
    for (const deadline = Date.now() + BLOCK_MS; Date.now() < deadline;) {
      // The height comes first, since an open block can still lose the transaction.
      const height = await this.field<number>('/node/status', 'blockchainHeight');
      const response = await this.request(path);
      const mined = response.status === 404 ? undefined : await this.read<Mined>(path, response);
      if (mined && mined.height < height) return mined;
      await sleep(POLL_MS);
    }
    throw new Error(
      `Transaction ${id} is in no closed block after 10 minutes. Check that the chain has a miner.`,
    );
  }
}
