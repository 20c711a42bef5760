import type { Network } from '../messages/views';
import { NodeClient } from '../node/client';
import { parseNodeUrl } from '../node/url';
import { ErrorCode, FieldError, WalletError } from '../protocol/errors';
import { DEFAULT_FEE_PRICE } from '../protocol/fees';
import { describeNetwork, MAINNET, parseNetworkId, TESTNET } from '../protocol/network';
import type { Database } from './storage/database';

/** The networks that the wallet knows, and their nodes. No node is preset. */
export class Networks {
  constructor(
    private readonly database: Database,
    private readonly send: typeof fetch,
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
    const advice = "One can be set in the wallet's settings.";
    throw new WalletError(ErrorCode.NodeUnavailable, `No node is set for ${describeNetwork(id)}. ${advice}`);
  }

  async save({ id, name, node }: Omit<Network, 'feePrice'>): Promise<void> {
    const saved = {
      id: parseNetworkId(id, 'Network id'),
      name,
      node: node ? parseNodeUrl(node, 'Node') : undefined,
    };
    await this.database.update('networks', (networks) => {
      const known = networks.find((network) => network.id === id);
      if (!known) return [...networks, saved];
      // Another node's price says nothing about this one.
      const feePrice = known.node === saved.node ? known.feePrice : undefined;
      return networks.with(networks.indexOf(known), { ...saved, feePrice });
    });
  }

  checkRemovable(id: string): void {
    if (id === MAINNET || id === TESTNET)
      throw new FieldError('Network', 'is built in and cannot be removed');
  }

  remove(id: string): Promise<void> {
    return this.database.update('networks', (networks) => networks.filter((network) => network.id !== id));
  }

  notePrice(id: string, feePrice: string): Promise<void> {
    return this.database.update('networks', (networks) =>
      networks.map((network) => (network.id === id ? { ...network, feePrice } : network)),
    );
  }
}
