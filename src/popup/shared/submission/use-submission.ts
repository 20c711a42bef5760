import { useEffect, useMemo, useState } from 'react';
import { pack } from '../../../messages/pack';
import type { Opening } from '../../../proof/private-field';
import { ErrorCode } from '../../../protocol/errors';
import type { TransactionRequest } from '../../../protocol/json-types';
import type { Tone } from '../../../ui/controls/Notice';
import { counted, formatCount } from '../../../ui/wording/words';
import { ask } from '../worker/ask';
import { live } from '../worker/live';
import { useSelection } from '../worker/wallet-state';

export interface Outcome {
  tone: Tone;
  text: string;
  /** Something was signed, and is in the activity. */
  signed: boolean;
}

export interface Submission {
  /** Resolves once the request waits in the approval window. Throws what the worker finds wrong with it. */
  submit: (requests: TransactionRequest[], openings?: Opening[]) => Promise<void>;
  waiting: boolean;
  outcome?: Outcome;
}

async function outcomeOf(callId: string, send: boolean): Promise<Outcome | undefined> {
  const answer = await ask('queue.answer', { callId });
  if (!answer) return undefined;
  if ('error' in answer) {
    const { code, message, data } = answer.error;
    if (code === ErrorCode.Rejected)
      return { tone: 'info', text: 'It was not approved, and nothing was signed.', signed: false };
    return { tone: 'serious', text: message, signed: data !== undefined };
  }
  const results = [answer.result].flat() as { error?: unknown }[];
  const failed = results.filter(({ error }) => error).length;
  if (failed > 0)
    return {
      tone: 'warning',
      text: `${formatCount(failed)} of ${counted(results.length, 'transaction')} failed, or got no answer from the node.`,
      signed: true,
    };
  const what = results.length === 1 ? 'It' : counted(results.length, 'transaction');
  const text = send
    ? `${what} went to the node, to be confirmed in a block.`
    : `${what} ${results.length === 1 ? 'was' : 'were'} signed and not sent: no node is set.`;
  return { tone: 'good', text, signed: true };
}

/** Hands the wallet's own requests to the same queue and approval as a site's, and follows them. */
export function useSubmission(): Submission {
  const { account, network } = useSelection();
  const [call, setCall] = useState<{ id: string; send: boolean; outcome?: Outcome }>();
  const pending = call && !call.outcome ? call : undefined;
  const source = useMemo(() => pending && live(() => outcomeOf(pending.id, pending.send)), [pending]);

  useEffect(
    () =>
      source?.subscribe(() => {
        const { value, error } = source.snapshot();
        const outcome =
          value ??
          (error === undefined ? undefined : { tone: 'serious' as const, text: error, signed: false });
        if (!outcome || !pending) return;
        setCall({ ...pending, outcome });
        ask('queue.forget', { callId: pending.id }).catch(() => undefined);
      }),
    [source, pending],
  );

  async function submit(requests: TransactionRequest[], openings?: Opening[]): Promise<void> {
    const next = { id: crypto.randomUUID(), send: network.node !== undefined };
    const inputs = pack(requests.length === 1 ? requests[0] : requests);
    setCall(undefined);
    await ask('queue.submit', {
      callId: next.id,
      account: account.publicKey,
      networkId: network.id,
      inputs,
      send: next.send,
      openings,
    });
    setCall(next);
  }

  return { submit, waiting: pending !== undefined, outcome: call?.outcome };
}
