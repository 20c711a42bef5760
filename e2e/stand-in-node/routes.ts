import bs58 from 'bs58';
import { digest, isAddress, requireAddress } from './addresses';
import type { Chain, Mined } from './chain';
import { readBroadcast } from './read-broadcast';
import { invalid, Refusal, tooManyRequested } from './refusal';
import { accept } from './rules';
import { ISSUE, REVOKE, transactionJson } from './transaction';

export interface Answer {
  status: number;
  json: unknown;
}

/** `argument` is the last segment of the path, where the route's name ends in a slash. */
type Route = (chain: Chain, argument: string, query: URLSearchParams) => Answer;

const TYPE_NAMES = { [ISSUE]: 'issue-association', [REVOKE]: 'revoke-association' };
const STALLED_FOR_MS = 6 * 3_600_000;
const FEE_VOTE_PERIOD = 10_000;

const ok = (json: unknown): Answer => ({ status: 200, json });
const notFound = (details: string): Answer => ({ status: 404, json: { status: 'error', details } });

function forAddress(describe: (chain: Chain, address: string, query: URLSearchParams) => unknown): Route {
  return (chain, address, query) => ok(describe(chain, requireAddress(address, chain.networkId), query));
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

function readCount(query: URLSearchParams, name: string, fallback: number): number {
  const given = query.get(name);
  if (!given) return fallback;
  if (!/^\d+$/.test(given)) throw invalid(`invalid.${name}`);
  return Number(given);
}

function history(chain: Chain, address: string, query: URLSearchParams): object[][] {
  const limit = readCount(query, 'limit', 100);
  if (limit > 10_000) throw tooManyRequested();
  const offset = readCount(query, 'offset', 0);
  const types = query.getAll('type');
  if (!types.every((name) => Object.values(TYPE_NAMES).includes(name))) throw invalid('invalid.type');
  const matching = [...chain.mined.values()].filter(
    ({ transaction: { sender, recipient, type } }) =>
      (sender.address === address || recipient === address) &&
      (types.length === 0 || types.includes(TYPE_NAMES[type])),
  );
  const page = matching.reverse().slice(offset, offset + limit);
  return [page.map(minedJson)];
}

const GET_ROUTES: Record<string, Route> = {
  '/transactions/info/': (chain, id) => {
    const mined = chain.mined.get(id);
    return mined ? ok(minedJson(mined)) : notFound('Transaction is not in blockchain');
  },
  '/transactions/unconfirmed/info/': (chain, id) => {
    const waiting = chain.waiting.get(id);
    return waiting ? ok(transactionJson(waiting)) : notFound('Transaction is not in UTX');
  },
  '/transactions/address/': forAddress(history),
  '/associations/status/': forAddress((chain, address) => ({
    address,
    ...chain.associations.activeFor(address, chain.lastBlockTime),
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
  '/fees/status': ({ feePrice: price, height }) => {
    const activationHeight = (Math.floor(height / FEE_VOTE_PERIOD) + 1) * FEE_VOTE_PERIOD;
    const next = { status: 'maintain', price, activationHeight };
    return ok({ price, votes: 0, period: FEE_VOTE_PERIOD, next, nodeStatus: 'maintain' });
  },
  '/node/status': ({ height, lastBlockTime, stalled }) => {
    const updatedTimestamp = lastBlockTime - (stalled ? STALLED_FOR_MS : 0);
    const updatedDate = new Date(updatedTimestamp).toISOString();
    return ok({ blockchainHeight: height, stateHeight: height, updatedTimestamp, updatedDate });
  },
};

function orRefusal(answer: () => Answer): Answer {
  try {
    return answer();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: 400, json: { error: error.code, message: error.message } };
  }
}

export const NO_SUCH_ROUTE = notFound('The requested resource could not be found.');

export function answerGet(chain: Chain, { pathname, searchParams }: URL): Answer {
  const argumentStart = pathname.lastIndexOf('/') + 1;
  const route = GET_ROUTES[pathname] ?? GET_ROUTES[pathname.slice(0, argumentStart)];
  return route ? orRefusal(() => route(chain, pathname.slice(argumentStart), searchParams)) : NO_SUCH_ROUTE;
}

export function answerBroadcast(chain: Chain, posted: string): Answer {
  return orRefusal(() => {
    const transaction = accept(readBroadcast(posted, chain.networkId), chain.networkId);
    chain.submit(transaction);
    return ok(transactionJson(transaction));
  });
}
