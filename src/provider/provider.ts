import type { Account, LtoProvider } from '../client/provider';
import { codedError } from '../messages/pack';
import { RECHECK_EVENT, SIGNING_METHODS, type SigningMethod } from '../messages/page';
import { ErrorCode } from '../protocol/errors';
import { call } from './calls';

type Listener = (account: Account | null) => void;

export function createProvider(): LtoProvider {
  const listeners = new Set<{ listener: Listener }>();
  /** The account that this page last heard of, as JSON. */
  let known: string | undefined;

  function note<T extends Account | null>(account: T): T {
    const before = known;
    known = JSON.stringify(account);
    if (before && before !== known) {
      // One task each, so that a listener that throws does not silence the others.
      for (const { listener } of listeners) queueMicrotask(() => listener(account));
    }
    return account;
  }

  const getAccount = (): Promise<Account | null> => call<Account | null>('getAccount').then(note);

  function recheck(): void {
    if (listeners.size > 0) getAccount().catch(() => undefined);
  }

  const signing = SIGNING_METHODS.map((method) => [method, (input: unknown) => call(method, input)]);

  return Object.freeze({
    ...(Object.fromEntries(signing) as Pick<LtoProvider, SigningMethod>),
    getAccount,
    suggestTypes: (types) => call('suggestTypes', types).then(() => undefined),
    connect: (options) => call<Account>('connect', options).then(note),
    disconnect: () => call('disconnect').then(() => void note(null)),
    on(event: string, listener: unknown) {
      if (event !== 'accountChanged' || typeof listener !== 'function') {
        throw codedError({
          code: ErrorCode.InvalidInput,
          message: "on: takes 'accountChanged' and a function",
        });
      }
      // What was heard while nobody listened may be stale, and a change counts from now.
      if (listeners.size === 0) known = undefined;
      const entry = { listener: listener as Listener };
      listeners.add(entry);
      addEventListener(RECHECK_EVENT, recheck);
      recheck();
      return () => void listeners.delete(entry);
    },
  } satisfies LtoProvider);
}
