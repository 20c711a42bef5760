import type { Association } from '../node/answers';
import { type ChainTip, type NodeClient, stalledError } from '../node/client';
import type { Address } from '../protocol/address';
import { identifierKey } from '../protocol/transaction';

const MAX_SPONSORS_ASKED = 10;

/** What a node says about one request. It is all there or not there: half a check must not look like one. */
export interface ChainFacts {
  tip: ChainTip;
  feePrice: bigint;
  /** The sender's active associations, by identifier. */
  outgoing: ReadonlyMap<string, Association>;
  payerBalance: bigint;
  /** What the accounts that sponsor the payer hold together. */
  sponsorsBalance: bigint;
}

/** The chain's tip, once the node is known to serve the right network and to be making blocks. */
export async function currentTip(client: NodeClient, now: number): Promise<ChainTip> {
  const [tip] = await Promise.all([client.tip(), client.checkNetwork()]);
  const stalled = stalledError(tip, now);
  if (stalled) throw stalled;
  return tip;
}

async function sponsorsBalance(client: NodeClient, payer: Address): Promise<bigint> {
  const sponsors = (await client.sponsorsOf(payer)).slice(0, MAX_SPONSORS_ASKED);
  const balances = await Promise.all(sponsors.map((sponsor) => client.availableBalance(sponsor)));
  return balances.reduce((total, balance) => total + balance, 0n);
}

export async function loadFacts(
  client: NodeClient,
  sender: Address,
  payer: Address,
  now: number,
): Promise<ChainFacts> {
  const tip = await currentTip(client, now);
  const [feePrice, { outgoing }, payerBalance, sponsored] = await Promise.all([
    client.feePrice(),
    client.associations(sender),
    client.availableBalance(payer),
    sponsorsBalance(client, payer),
  ]);
  const byIdentifier = new Map(outgoing.map((association) => [identifierKey(association), association]));
  return { tip, feePrice, outgoing: byIdentifier, payerBalance, sponsorsBalance: sponsored };
}
