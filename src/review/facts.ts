import type { Association, HistoryEvent } from '../node/answers';
import type { NodeClient } from '../node/client';
import type { CheckedTip } from '../node/tip';
import type { Address } from '../protocol/address';
import { isDidType } from '../protocol/did-types';
import { identifierKey, ISSUE, type Transaction } from '../protocol/transaction';

const MAX_SPONSORS_ASKED = 10;
const MAX_ASKED = 20;

/** What a node says about one request. Each answer counts by itself, and is absent until it has come. */
export interface ChainFacts {
  /** Of a node that serves this network and has not stalled. */
  tip?: CheckedTip;
  /** The sender's active associations, by identifier. */
  outgoing?: ReadonlyMap<string, Association>;
  /** Asked only for DID types. */
  history?: readonly HistoryEvent[];
  /** Recipients of DID grants from which the node shows no transaction. */
  unseen?: ReadonlySet<string>;
  /** Ids that the wallet still follows, and whose block has closed meanwhile. */
  closed?: ReadonlySet<string>;
}

export interface Funds {
  balance: bigint;
  /** The most that one of the payer's sponsors holds. They do not pay a fee together. */
  sponsorBalance: bigint;
}

export async function askOutgoing(client: NodeClient, sender: Address): Promise<Map<string, Association>> {
  const { outgoing } = await client.associations(sender);
  return new Map(outgoing.map((association) => [identifierKey(association), association]));
}

export async function askFunds(client: NodeClient, payer: Address): Promise<Funds> {
  const [balance, sponsors] = await Promise.all([client.availableBalance(payer), client.sponsorsOf(payer)]);
  const balances = await Promise.all(
    sponsors.slice(0, MAX_SPONSORS_ASKED).map((sponsor) => client.availableBalance(sponsor)),
  );
  return { balance, sponsorBalance: balances.reduce((most, other) => (other > most ? other : most), 0n) };
}

export async function askUnseen(
  client: NodeClient,
  transactions: readonly Transaction[],
): Promise<Set<string>> {
  const grants = transactions.filter(
    ({ type, associationType }) => type === ISSUE && isDidType(associationType),
  );
  const unseen = new Set<string>();
  for (const recipient of [...new Set(grants.map((grant) => grant.recipient))].slice(0, MAX_ASKED)) {
    if (!(await client.hasSent(recipient))) unseen.add(recipient);
  }
  return unseen;
}

export async function askClosed(client: NodeClient, ids: readonly string[]): Promise<Set<string>> {
  const { height } = await client.tip();
  const closed = new Set<string>();
  for (const id of ids.slice(0, MAX_ASKED))
    if (((await client.mined(id))?.height ?? height) < height) closed.add(id);
  return closed;
}
