import type { SigningTask } from '../../../messages/views';
import { formatLto } from '../../../protocol/fees';
import { ISSUE, type Transaction } from '../../../protocol/transaction';
import { formatDay } from '../../../ui/wording/time';
import { counted, formatCount } from '../../../ui/wording/words';

function batchSentence(transactions: readonly Transaction[]): string {
  const issues = transactions.filter(({ type }) => type === ISSUE).length;
  const revokes = transactions.length - issues;
  if (issues === 0) return `Revoke ${counted(revokes, 'association')}`;
  return `Issue ${counted(issues, 'association')}${revokes > 0 ? ` and revoke ${formatCount(revokes)}` : ''}`;
}

/** The one sentence at the top of an approval. It holds no text that a site chose. */
export function sentenceFor(transactions: readonly Transaction[], isOwn: boolean): string {
  const [only, second] = transactions;
  if (!only || second) return batchSentence(transactions);
  if (!isOwn) return `Pay up to ${formatLto(only.fee)} for someone else’s transaction`;
  const what = `association of type ${only.associationType}`;
  if (only.type !== ISSUE) return `Revoke your ${what} with the recipient below`;
  const term = only.expires === 0n ? 'with no expiry' : `until ${formatDay(only.expires)}`;
  // The entries come late on the screen, and may be out of view.
  const entries = only.data.length;
  const data = entries === 0 ? '' : `, holding ${entries} data ${entries === 1 ? 'entry' : 'entries'}`;
  return `Issue a public ${what} to the recipient below, ${term}${data}`;
}

export function whatFollows(task: SigningTask, isSite: boolean): string {
  if (task.kind === 'sponsor')
    return 'You pay the fee. The statement is the sender’s, whose proof has been checked.';
  if (task.kind === 'transactions' && task.send) return 'The wallet signs and then sends to the network.';
  return isSite
    ? 'The site gets your signature and can send it to the network.'
    : 'No node is set, so the wallet only signs. The result is kept in your activity.';
}
