import type { Association } from '../node/answers';
import type { NodeClient } from '../node/client';
import type { ChainTip } from '../node/tip';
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
  /** The most that one of the payer's sponsors holds. They do not pay a fee together. */
  sponsorBalance: bigint;
}

async function sponsorBalance(client: NodeClient, payer: Address): Promise<bigint> {
  const sponsors = (await client.sponsorsOf(payer)).slice(0, MAX_SPONSORS_ASKED);
  const balances = await Promise.all(sponsors.map((sponsor) => client.availableBalance(sponsor)));
  return balances.reduce((most, balance) => (balance > most ? balance : most), 0n);
}

export async function loadFacts(
  client: NodeClient,
  sender: Address,
  payer: Address,
  now: number,
): Promise<ChainFacts> {
  const tip = await client.currentTip(now);
  const [feePrice, { outgoing }, payerBalance, sponsored] = await Promise.all([
    client.feePrice(),
    client.associations(sender),
    client.availableBalance(payer),
    sponsorBalance(client, payer),
  ]);
  const byIdentifier = new Map(outgoing.map((association) => [identifierKey(association), association]));
  return { tip, feePrice, outgoing: byIdentifier, payerBalance, sponsorBalance: sponsored };
}
