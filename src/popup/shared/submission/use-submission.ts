import { useCallback, useEffect } from 'react';
import { pack } from '../../../messages/pack';
import type { Answer, ErrorJson } from '../../../messages/page';
import type { Opening } from '../../../proof/private-field';
import { ErrorCode } from '../../../protocol/errors';
import type { Signed, TransactionRequest } from '../../../protocol/json-types';
import { type Msg, msg, verbatim } from '../../../protocol/msg';
import type { Tone } from '../../../ui/controls/Notice';
import { formatCount } from '../../../ui/wording/words';
import { RECENT } from '../activity/activity-state';
import { explainStatus } from '../activity/status';
import { ask } from '../worker/ask';
import { useSelection } from '../worker/wallet-state';
import { datedForIdentity } from './identity-dates';
import { useOwnCall } from './use-own-call';

export interface Outcome {
  tone: Tone;
  text: Msg;
  /** Something was signed, and is in the activity. */
  signed: boolean;
}

export interface Submission {
  /** Resolves once the request waits in the approval window. Throws what the worker finds wrong with it. */
  submit: (requests: TransactionRequest[], openings?: Opening[]) => Promise<void>;
  waiting: boolean;
  outcome?: Outcome;
}

/** The activity has the cause in a form that can be translated, where the answer has only English. */
async function causeOf({ message, data }: ErrorJson): Promise<Msg> {
  const signed = data as Signed | undefined;
  const entry =
    signed && (await ask('activity.list', { limit: RECENT })).find(({ preview }) => preview === signed.json);
  if (!entry) return verbatim(message);
  if (entry.interruption) return entry.interruption;
  const [item] = await ask('activity.items', { id: entry.id });
  return item ? explainStatus(item.status) : verbatim(message);
}

async function outcomeOf(answer: Answer, send: boolean): Promise<Outcome> {
  if ('error' in answer) {
    if (answer.error.code === ErrorCode.Rejected)
      return { tone: 'info', text: msg('It was not approved, and nothing was signed.'), signed: false };
    return { tone: 'serious', text: await causeOf(answer.error), signed: answer.error.data !== undefined };
  }
  const results = [answer.result].flat() as { error?: unknown }[];
  const [count, failed] = [results.length, results.filter(({ error }) => error).length];
  if (failed > 0) {
    const text = msg('{failed} of {count} transactions failed, or got no answer from the node.', {
      failed: formatCount(failed),
      count: formatCount(count),
    });
    return { tone: 'warning', text, signed: true };
  }
  const text = send
    ? msg('{count, plural, one {It} other {# transactions}} went to the node, to be confirmed in a block.', {
        count,
      })
    : msg('{count, plural, one {It was} other {# transactions were}} signed and not sent: no node is set.', {
        count,
      });
  return { tone: 'good', text, signed: true };
}

/** Hands the wallet's own requests to the same queue and approval as a site's, and follows them. */
export function useSubmission(): Submission {
  const selection = useSelection();
  const { account, network } = selection;
  const send = network.node !== undefined;
  const call = useOwnCall(useCallback((answer: Answer) => outcomeOf(answer, send), [send]));

  // The fee is set from the last known price, which may be from long ago.
  useEffect(() => void ask('networks.refreshPrice', { id: network.id }).catch(() => undefined), [network.id]);

  async function submit(requests: TransactionRequest[], openings?: Opening[]): Promise<void> {
    const dated = await datedForIdentity(requests, selection);
    const inputs = pack(dated.length === 1 ? dated[0] : dated);
    await call.start((callId) =>
      ask('queue.submit', {
        callId,
        account: account.publicKey,
        networkId: network.id,
        inputs,
        send,
        openings,
      }),
    );
  }

  const failure =
    call.error === undefined
      ? undefined
      : { tone: 'serious' as const, text: verbatim(call.error), signed: false };
  return { submit, waiting: call.waiting, outcome: call.outcome ?? failure };
}
