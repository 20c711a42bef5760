import { describeClock, explainTip } from '../../src/node/tip';
import { type Address, addressOf } from '../../src/protocol/address';
import { inEnglish } from '../../src/protocol/msg';
import { MAINNET } from '../../src/protocol/network';
import { formatLto } from './amount';
import { keyPairOf } from '../../src/vault/account-source';
import type { CheckedNode } from './node';
import { costAt } from './plan';

export interface Survey {
  networkId: string;
  height: number;
  address: Address;
  cost: bigint;
  /** What the wallet can do without. */
  lacks: string[];
}

/** All that can be learnt for free. It throws when the check may not, or cannot, go on. */
export async function survey(node: CheckedNode, phrase: string): Promise<Survey> {
  const height = await node.field<number>('/node/status', 'blockchainHeight');
  const networkId = await node.networkId();
  if (networkId === MAINNET)
    throw new Error(
      'This node serves mainnet (L). The check spends tokens and publishes, so it never runs there.',
    );
  if (!(await node.allowsBrowsers()))
    throw new Error(
      'The node does not let browsers read it. Set lto.rest-api.cors = yes, and let a gateway pass on OPTIONS requests and the Access-Control headers.',
    );

  const time = await node.field<number>('/node/status', 'updatedTimestamp');
  const clock = await node.field<number>('/utils/time', 'NTP').catch(() => undefined);
  const { stalled, clockAhead } = explainTip({ height, time }, Date.now(), clock);
  if (stalled || clockAhead) throw new Error(inEnglish(stalled ?? describeClock(clockAhead)));

  const address = addressOf(keyPairOf({ kind: 'phrase', phrase, nonce: 0 }).publicKey, networkId);
  const cost = costAt(BigInt(await node.field<number>('/fees/status', 'price')));
  const balance = BigInt(await node.field<number>(`/addresses/balance/details/${address}`, 'available'));
  const sponsors = await node.field<string[]>(`/sponsorship/status/${address}`, 'sponsor');
  if (balance < cost && sponsors.length === 0)
    throw new Error(
      `The account of LTO_PHRASE, ${address}, has ${formatLto(balance)}, and the check needs ${formatLto(cost)}. If that is not your address, check the phrase.`,
    );
  const noClock =
    '/utils/time does not answer, so the wallet cannot tell a stalled chain from a wrong clock.';
  return { networkId, height, address, cost, lacks: clock === undefined ? [noClock] : [] };
}
