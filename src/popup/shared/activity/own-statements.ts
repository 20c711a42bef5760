import type { OwnStatement } from '../../../messages/activity';
import { identifierKey, type Transaction } from '../../../protocol/transaction';
import type { Earlier } from '../../../review/identity-past';
import { ask } from '../worker/ask';

/** One of the wallet's own transactions, decoded. */
export interface Signing extends OwnStatement {
  transaction: Transaction;
}

/** The JSON reader loads only when there is something to read, which a plain approval does not have. */
export async function decodeStatements(statements: readonly OwnStatement[]): Promise<Signing[]> {
  return statements.length > 0 ? statements.map((await import('./decode-statement')).decodeStatement) : [];
}

/** What this wallet has signed as `sender`, oldest first. */
export async function loadSignings(sender: string): Promise<Signing[]> {
  return decodeStatements(await ask('activity.statements', { sender }));
}

/** Whether it counts in the account's story. One that was never sent and grew old still does: it can be shown as a proof. */
export const stands = ({ status }: Signing): boolean =>
  status.state !== 'refused' && status.state !== 'overtaken';

/** By `identifierKey`, the last that the wallet signed about each association. */
export function lastSignings(signings: readonly Signing[]): Map<string, Signing> {
  return new Map(signings.filter(stands).map((signing) => [identifierKey(signing.transaction), signing]));
}

/** As a review takes them. What can no longer reach a chain is left out. */
export function earlierFrom(signings: readonly Signing[]): Earlier[] {
  return signings.filter(stands).flatMap(({ id, transaction, pending, status }) => {
    if (status.state === 'too-old') return [];
    return {
      id,
      transaction,
      standing: pending ? 'pending' : status.state === 'confirmed' ? 'confirmed' : 'signed',
      closedBy: status.state === 'confirmed' ? status.closedBy : undefined,
    };
  });
}
