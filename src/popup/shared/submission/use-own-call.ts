import { useEffect, useState } from 'react';
import type { Answer } from '../../../messages/page';
import { ask } from '../worker/ask';
import { live } from '../worker/live';

export interface OwnCall<T> {
  /** Resolves once the request waits in the approval window. Throws what the worker finds wrong with it. */
  start: (submit: (callId: string) => Promise<unknown>) => Promise<void>;
  waiting: boolean;
  outcome?: T;
  error?: string;
}

/** Follows one of the wallet's own requests through the approval window. `read` must keep its identity. */
export function useOwnCall<T extends object>(read: (answer: Answer) => T | Promise<T>): OwnCall<T> {
  const [call, setCall] = useState<{ id: string; outcome?: T; error?: string }>();
  const callId = call && !call.outcome && call.error === undefined ? call.id : undefined;

  useEffect(() => {
    if (callId === undefined) return;
    const source = live(async () => {
      const answer = await ask('queue.answer', { callId });
      return answer && read(answer);
    });
    return source.subscribe(() => {
      const { value, error } = source.snapshot();
      if (!value && error === undefined) return;
      setCall((current) =>
        current?.id === callId && !current.outcome
          ? { id: callId, outcome: value ?? undefined, error }
          : current,
      );
      ask('queue.forget', { callId }).catch(() => undefined);
    });
  }, [callId, read]);

  async function start(submit: (id: string) => Promise<unknown>): Promise<void> {
    const id = crypto.randomUUID();
    setCall(undefined);
    await submit(id);
    setCall({ id });
  }

  return { start, waiting: callId !== undefined, outcome: call?.outcome, error: call?.error };
}
