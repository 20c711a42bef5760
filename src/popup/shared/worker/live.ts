import { useSyncExternalStore } from 'react';
import { CHANGES_CHANNEL } from '../../../messages/views';
import { errorText } from '../../../ui/wording/translate';

export interface Snapshot<T> {
  value?: T;
  error?: string;
}

export interface Live<T> {
  subscribe: (listener: () => void) => () => void;
  snapshot: () => Snapshot<T>;
  /** Resolves once the value is at least as new as this call. */
  refresh: () => Promise<void>;
}

const changes = new BroadcastChannel(CHANGES_CHANNEL);
let changeCount = 0;
changes.addEventListener('message', () => changeCount++);

/** Something that the worker knows. While it is on screen, it is read again after every change. */
export function live<T>(load: (previous: T | undefined) => Promise<T>): Live<T> {
  const listeners = new Set<() => void>();
  let snapshot: Snapshot<T> = {};
  let readAtCount: number | undefined;
  let running: Promise<void> | undefined;
  let queued: Promise<void> | undefined;

  async function read(): Promise<void> {
    queued = undefined;
    readAtCount = changeCount;
    snapshot = await load(snapshot.value).then(
      (value) => ({ value }),
      (error: unknown) => ({ value: snapshot.value, error: errorText(error) }),
    );
    for (const listener of listeners) listener();
  }

  // One read at a time, and any number of changes during it lead to one more.
  const refresh = (): Promise<void> => (running = running ? (queued ??= running.then(read)) : read());
  const onChange = (): void => void refresh();

  return {
    refresh,
    snapshot: () => snapshot,
    subscribe(listener) {
      listeners.add(listener);
      changes.addEventListener('message', onChange);
      if (listeners.size === 1 && (readAtCount !== changeCount || snapshot.error)) onChange();
      return () => {
        listeners.delete(listener);
        if (listeners.size === 0) changes.removeEventListener('message', onChange);
      };
    },
  };
}

export function useLive<T>(source: Omit<Live<T>, 'refresh'>): Snapshot<T> {
  return useSyncExternalStore(source.subscribe, source.snapshot);
}
