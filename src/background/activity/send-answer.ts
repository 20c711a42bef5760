import { compactBatch } from '../../messages/batch';
import type { ErrorJson } from '../../messages/page';
import type { ActivityItem } from '../../messages/views';
import { ErrorCode } from '../../protocol/errors';
import { parseJson } from '../../protocol/json-text';
import type { Signed } from '../../protocol/json-types';
import { resultAnswer } from '../answers';

function signedOf({ id, json }: ActivityItem): Signed {
  const bigintsAsText = (_key: string, value: unknown): unknown =>
    typeof value === 'bigint' ? String(value) : value;
  const transaction = JSON.parse(
    JSON.stringify(parseJson(json, 'transaction'), bigintsAsText),
  ) as Signed['transaction'];
  return { id, transaction, json };
}

function errorOf({ status }: ActivityItem, interruption: ErrorJson | undefined): ErrorJson | undefined {
  if (status.state === 'submitted' || status.state === 'confirmed') return undefined;
  if (status.state === 'signed')
    return interruption && { code: interruption.code, message: interruption.message };
  return { code: ErrorCode.NodeRefused, message: `The node refused the transaction: ${status.message}` };
}

/** The answer of `sendTransactions` or `sendTransaction`. What was signed is always in it. */
export function sendAnswer(
  items: readonly ActivityItem[],
  batch: boolean,
  interruption: ErrorJson | undefined,
): string {
  const [only] = items;
  if (batch || !only)
    return resultAnswer(
      compactBatch(items.map((item) => ({ ...signedOf(item), error: errorOf(item, interruption) }))),
    );
  const error = errorOf(only, interruption);
  if (!error) return resultAnswer(signedOf(only));
  const answer =
    'message' in only.status ? { error: only.status.error, message: only.status.message } : undefined;
  return JSON.stringify({ error: { ...error, data: { ...signedOf(only), answer } } });
}
