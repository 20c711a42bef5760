import type { Storage } from 'webextension-polyfill';

export type StorageArea = Pick<Storage.StorageArea, 'get' | 'set' | 'remove'>;

/** One key of an extension storage area. */
export interface Slot<T> {
  get(): Promise<T | undefined>;
  set(value: T): Promise<void>;
  clear(): Promise<void>;
}

export function slot<T>(area: StorageArea, key: string): Slot<T> {
  return {
    get: async () => (await area.get(key))[key] as T | undefined,
    set: (value) => area.set({ [key]: value }),
    clear: () => area.remove(key),
  };
}

/** For a slot that only this worker writes: it is read once. */
export function remembered<T>(stored: Slot<T>): Slot<T> {
  let known: { value: T | undefined } | undefined;
  return {
    async get() {
      const value = known ? known.value : await stored.get();
      return (known ??= { value }).value;
    },
    set(value) {
      known = { value };
      return stored.set(value);
    },
    clear() {
      known = { value: undefined };
      return stored.clear();
    },
  };
}
