import bs58 from 'bs58';
import { digest, isAddress, requireAddress } from './addresses';
import type { Mined } from './block';
import { identify } from './body';
import type { Chain } from './chain';
import { historyPage } from './history';
import { readBroadcast } from './read-broadcast';
import { invalidId, Refusal } from './refusal';
import { jsonReply, NO_SUCH_ROUTE, type Reply } from './reply';
import { checkRules } from './rules';
import { transactionJson } from './transaction';

/** `argument` is the last segment of the path, where the route's name ends in a slash. */
type Route = (chain: Chain, argument: string, query: URLSearchParams) => Reply;

const STALLED_FOR_MS = 6 * 3_600_000;
const FEE_VOTE_PERIOD = 10;

const ok = (json: unknown): Reply => jsonReply(200, json);
const notFound = (details: string): Reply => jsonReply(404, { status: 'error', details });

function forAddress(describe: (chain: Chain, address: string, query: URLSearchParams) => unknown): Route {
  return (chain, address, query) => ok(describe(chain, requireAddress(address, chain.networkId), query));
}

function requireId(text: string): string {
  if (!/^[1-9A-HJ-NP-Za-km-z]+$/.test(text)) throw invalidId();
  return text;
}

function minedJson({ transaction, height, payer, chargedFee }: Mined): object {
  const effectiveSponsor = payer === transaction.sender.address ? undefined : payer;
  // Blocks are not signed here, so any value that is the same for a whole block will do.
  const blockSignature = bs58.encode(digest(Buffer.from(`block ${height}`)));
  return {
    ...transactionJson(transaction),
    height,
    blockSignature,
    effectiveFee: chargedFee,
    effectiveSponsor,
  };
}

const GET_ROUTES: Record<string, Route> = {
  '/transactions/info/': (chain, id) => {
    const mined = chain.mined.get(requireId(id));
    return mined ? ok(minedJson(mined)) : notFound('Transaction is not in blockchain');
  },
  '/transactions/unconfirmed/info/': (chain, id) => {
    const waiting = chain.pool.find(requireId(id));
    return waiting ? ok(transactionJson(waiting)) : notFound('Transaction is not in UTX');
  },
  '/transactions/address/': forAddress((chain, address, query) => [
    historyPage(chain, address, query).map(minedJson),
  ]),
  '/associations/status/': forAddress(({ associations }, address) => ({
    address,
    outgoing: associations.list('outgoing', address),
    incoming: associations.list('incoming', address),
  })),
  '/addresses/balance/details/': forAddress((chain, address) => {
    const all = chain.accounts.balanceOf(address);
    return {
      address,
      regular: all,
      available: all,
      leasing: 0,
      unbonding: 0,
      effective: all,
      generating: all,
    };
  }),
  '/addresses/validate/': (chain, address) => ok({ address, valid: isAddress(address, chain.networkId) }),
  '/sponsorship/status/': forAddress((chain, address) => ({ sponsor: chain.accounts.sponsorsOf(address) })),
  '/fees/status': ({ feePrice: price, openBlock: { height } }) => {
    const activationHeight = (Math.floor(height / FEE_VOTE_PERIOD) + 1) * FEE_VOTE_PERIOD;
    const next = { status: 'MAINTAIN', price, activationHeight };
    return ok({ price, votes: 0, period: FEE_VOTE_PERIOD, next, nodeStatus: 'MAINTAIN' });
  },
  '/node/status': ({ openBlock: { height, time }, stalled }) => {
    const updatedTimestamp = time - (stalled ? STALLED_FOR_MS : 0);
    const updatedDate = new Date(updatedTimestamp).toISOString();
    return ok({ blockchainHeight: height, stateHeight: height, updatedTimestamp, updatedDate });
  },
  '/utils/time': (chain) => {
    const now = chain.now();
    return ok({ system: now, NTP: now });
  },
};

function orRefusal(answer: () => Reply): Reply {
  try {
    return answer();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return jsonReply(400, error.json);
  }
}

export function answerGet(chain: Chain, { pathname, searchParams }: URL): Reply {
  const argumentStart = pathname.lastIndexOf('/') + 1;
  const route = GET_ROUTES[pathname] ?? GET_ROUTES[pathname.slice(0, argumentStart)];
  return route ? orRefusal(() => route(chain, pathname.slice(argumentStart), searchParams)) : NO_SUCH_ROUTE;
}

export function answerBroadcast(chain: Chain, posted: string): Reply {
  return orRefusal(() => {
    const unchecked = readBroadcast(posted, chain.networkId);
    checkRules(unchecked);
    const transaction = identify(unchecked, chain.networkId);
    chain.submit(transaction);
    return ok(transactionJson(transaction));
  });
}
