import {
  type ActivityEntry,
  type OwnStatement,
  type TransactionStatus,
  UNDER_WAY,
} from '../../messages/activity';
import type { ActivityLog } from './log';
import { TRACK_MS } from './records';
import { summarise } from './summary';

function isPending({ sending }: ActivityEntry, { state }: TransactionStatus): boolean {
  return state === 'signed' ? sending !== undefined : state === 'waiting' || UNDER_WAY.includes(state);
}

/** The transactions that these entries hold from one sender, oldest first. */
export async function statementsIn(
  log: ActivityLog,
  entries: readonly ActivityEntry[],
  sender: string,
): Promise<OwnStatement[]> {
  // The wallet writes the sender third, before anything that a site chose.
  const isFromSender = new RegExp(`^\\{"type":1\\d,"version":\\d,"sender":"${sender.replace(/\W/g, '')}"`);
  const statements: OwnStatement[] = [];
  for (const entry of entries.toSorted((a, b) => a.order - b.order)) {
    if (entry.count === 0 || (entry.kind === 'transactions' && !isFromSender.test(entry.preview))) continue;
    for (const item of await log.items(entry.id)) {
      if (isFromSender.test(item.json)) statements.push({ ...item, pending: isPending(entry, item.status) });
    }
  }
  return statements;
}

/** What a review must count and a node may not show: what is on its way, and all that changes an identity. */
export async function statementsForReview(
  log: ActivityLog,
  sender: string,
  withIdentity: boolean,
  now: number,
): Promise<OwnStatement[]> {
  const unfinished = await log.unfinished(now);
  const identity = withIdentity ? (await log.all()).filter(({ changesIdentity }) => changesIdentity) : [];
  const entries = new Map([...unfinished, ...identity].map((entry) => [entry.id, entry]));
  const statements = await statementsIn(log, [...entries.values()], sender);
  return statements.filter(({ pending, json }) => pending || (withIdentity && summarise(json).isDid));
}

/** What a node may have, or still take, about these recipients. */
export async function recentStatements(
  log: ActivityLog,
  sender: string,
  recipients: readonly string[],
  now: number,
): Promise<OwnStatement[]> {
  const wanted = new Set(recipients);
  const entries = await log.newest(({ signedAt }) => signedAt > now - TRACK_MS);
  // The recipient too comes before anything that a site chose.
  return (await statementsIn(log, entries, sender)).filter(({ json }) =>
    wanted.has(/"recipient":"(\w+)"/.exec(json)?.[1] ?? ''),
  );
}
