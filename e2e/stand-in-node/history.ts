import { inStoredOrder, type Mined } from './block';
import type { Chain } from './chain';
import { compare } from './order';
import { tooBig, wrongQuery } from './refusal';
import { ANCHOR, TYPE_NAMES } from './transaction';

/** The node indexes these whatever its settings. The stand-in holds none, but a filter may name them. */
const ALWAYS_INDEXED = [
  'genesis',
  'transfer',
  'mass-transfer',
  'burn',
  'lease',
  'cancel-lease',
  'sponsorship',
  'cancel-sponsorship',
];
const OTHER_TYPES = ['data', 'set-script', 'register', 'mapped-anchor', 'statement', 'certificate'];
const KNOWN_TYPES = [...Object.values(TYPE_NAMES), ...ALWAYS_INDEXED, ...OTHER_TYPES];

interface Query {
  limit: number;
  offset: number;
  types: string[];
}

function readInteger(given: string | null, fallback: number): number {
  if (given === null || given === '') return fallback;
  // The node blames the type for any parameter that it cannot read.
  if (!/^-?\d+$/.test(given)) throw wrongQuery('type');
  return Number(given);
}

function readQuery(parameters: URLSearchParams): Query {
  const limit = readInteger(parameters.get('limit'), 100);
  const offset = readInteger(parameters.get('offset'), 0);
  const types = parameters.getAll('type');
  if (!types.every((name) => KNOWN_TYPES.includes(name))) throw wrongQuery('type');
  if (limit > 10_000) throw tooBig();
  if (limit < 0) throw wrongQuery('limit');
  if (offset < 0) throw wrongQuery('offset');
  return { limit, offset, types };
}

/** A sponsor is no party to a transaction. An empty filter lets every type through. */
function select(content: Mined[], address: string, types: string[]): Mined[] {
  return content.filter(
    ({ transaction }) =>
      (transaction.sender.address === address ||
        (transaction.type !== ANCHOR && transaction.recipient === address)) &&
      (types.length === 0 || types.includes(TYPE_NAMES[transaction.type])),
  );
}

/** With no index the node cuts the filter down to the indexed types, so a filter of others becomes empty. */
function openBlockFilter({ keepsHistory }: Chain, types: string[]): string[] {
  if (keepsHistory) return types;
  return types.length === 0 ? ALWAYS_INDEXED : types.filter((name) => ALWAYS_INDEXED.includes(name));
}

function closedNewestFirst({ keepsHistory, closedBlocks }: Chain, address: string, types: string[]): Mined[] {
  if (!keepsHistory) return [];
  return closedBlocks
    .toReversed()
    .flatMap((block) =>
      select(inStoredOrder(block), address, types).sort((a, b) =>
        compare(b.transaction.timestamp, a.transaction.timestamp),
      ),
    );
}

export function historyPage(chain: Chain, address: string, parameters: URLSearchParams): Mined[] {
  const { limit, offset, types } = readQuery(parameters);
  const open = select(inStoredOrder(chain.openBlock), address, openBlockFilter(chain, types));
  // The node takes the open block's count off both the offset and the limit, so pages come out short.
  const start = offset - open.length;
  const end = start + limit - open.length;
  const closed = closedNewestFirst(chain, address, types).slice(Math.max(start, 0), Math.max(end, 0));
  return [...open.slice(offset, offset + limit), ...closed];
}
