import type { Network } from '../messages/views';
import { NodeClient } from '../node/client';
import { parseNodeUrl } from '../node/url';
import { ErrorCode, FieldError, WalletError } from '../protocol/errors';
import { DEFAULT_FEE_PRICE } from '../protocol/fees';
import { msg } from '../protocol/msg';
import { describeNetwork, MAINNET, parseNetworkId, TESTNET } from '../protocol/network';
import type { Database } from './storage/database';

/** Above this, a fee would not fit 64 bits. */
const MAX_FEE_PRICE = 10n ** 15n;

/** The networks that the wallet knows, and their nodes. No node is preset. */
export class Networks {
  constructor(
    private readonly database: Database,
    private readonly send: typeof fetch,
    private readonly onChange: () => void,
  ) {}

  async find(id: string): Promise<Network | undefined> {
    return (await this.database.state('networks')).find((network) => network.id === id);
  }

  async feePrice(id: string): Promise<bigint> {
    return BigInt((await this.find(id))?.feePrice ?? DEFAULT_FEE_PRICE);
  }

  async client(id: string): Promise<NodeClient> {
    const node = (await this.find(id))?.node;
    if (node) return new NodeClient(node, id, this.send);
    throw new WalletError(
      ErrorCode.NodeUnavailable,
      msg("No node is set for {network}. One can be set in the wallet's settings.", {
        network: describeNetwork(id),
      }),
    );
  }

  async save({ id, name, node }: Omit<Network, 'feePrice'>): Promise<void> {
    const saved = {
      id: parseNetworkId(id, msg('Network id')),
      name,
      node: node ? parseNodeUrl(node, msg('Node')) : undefined,
    };
    await this.database.update('networks', (networks) => {
      const known = networks.find((network) => network.id === id);
      if (!known) return [...networks, saved];
      // Another node's price says nothing about this one.
      const feePrice = known.node === saved.node ? known.feePrice : undefined;
      return networks.with(networks.indexOf(known), { ...saved, feePrice });
    });
    this.refreshPrice(id);
  }

  checkRemovable(id: string): void {
    if (id === MAINNET || id === TESTNET)
      throw new FieldError(msg('Network'), msg('is built in and cannot be removed'));
  }

  remove(id: string): Promise<void> {
    return this.database.update('networks', (networks) => networks.filter((network) => network.id !== id));
  }

  /** Asks the node for its price, for the review and for later requests. Nobody waits for it. */
  refreshPrice(id: string): void {
    this.storePrice(id).catch(() => undefined);
  }

  private async storePrice(id: string): Promise<void> {
    const client = await this.client(id);
    const [price] = await Promise.all([client.feePrice(), client.checkNetwork()]);
    const feePrice = String(price);
    if (price >= MAX_FEE_PRICE || feePrice === (await this.find(id))?.feePrice) return;
    await this.database.update('networks', (networks) =>
      networks.map((network) =>
        network.id === id && network.node === client.url ? { ...network, feePrice } : network,
      ),
    );
    this.onChange();
  }
}
