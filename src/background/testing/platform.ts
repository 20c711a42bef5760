import { unwrap } from 'idb';
import { Database } from '../storage/database';
import type { Profile } from './profile';
import type { Steps } from './steps';

/** Watches the connection itself, so that a write that goes around `Database.write` is counted too. */
export class WatchedDatabase extends Database {
  constructor(
    private readonly profile: Profile,
    private readonly steps: Steps,
  ) {
    super();
  }

  override async open() {
    const database = await this.profile.during(super.open());
    const connection = unwrap(database as any) as unknown as IDBDatabase;
    connection.transaction = (stores: any, mode, options) => {
      if (stores === 'vault' && this.profile.failsRead('primary')) throw new DOMException('', 'UnknownError');
      const transaction = IDBDatabase.prototype.transaction.call(connection, stores, mode, options);
      void this.profile.during(
        new Promise((resolve) => {
          for (const end of ['complete', 'abort']) transaction.addEventListener(end, resolve);
        }),
      );
      if (mode === 'readwrite' && !this.steps.take(`indexedDB ${stores}`))
        queueMicrotask(() => transaction.abort());
      return transaction;
    };
    return database;
  }
}

function storageArea(name: 'local' | 'session', profile: Profile, steps: Steps) {
  const items = profile[name];
  return {
    get: (key: string) =>
      name === 'local' && profile.failsRead('mirror')
        ? Promise.reject(new Error('IO error'))
        : Promise.resolve({ [key]: structuredClone(items.get(key)) }),
    set: (values: object) =>
      steps.run(`storage.${name} set`, () => {
        for (const [key, value] of Object.entries(values)) items.set(key, JSON.parse(JSON.stringify(value)));
      }),
    remove: (key: string) => steps.run(`storage.${name} remove`, () => items.delete(key)),
  };
}

function windows(profile: Profile, steps: Steps) {
  const { openWindows, createdWindows } = profile;
  const get = (id: number) =>
    openWindows.has(id) ? Promise.resolve({ id }) : Promise.reject(new Error('No such window'));
  return {
    get,
    update: get,
    getAll: () =>
      Promise.resolve(
        [...openWindows]
          .map((id) => ({ id, type: 'popup', incognito: false }))
          .concat(
            profile.pages.flatMap(({ sender: { tab } }) =>
              tab.incognito ? { id: -1, type: 'normal', incognito: true } : [],
            ),
          ),
      ),
    getLastFocused: () => Promise.resolve(profile.lastFocused),
    remove: (id: number) => steps.run('windows.remove', () => openWindows.delete(id)),
    create: (options: object) =>
      steps.run('windows.create', () => {
        if (profile.refusesWindow(options)) throw new Error('Invalid value for bounds');
        const id = createdWindows.push(options);
        openWindows.add(id);
        return { id };
      }),
  };
}

export function fakeBrowser(profile: Profile, steps: Steps): any {
  const unlessStopped = (effect: () => unknown) => Promise.resolve(steps.stopped || effect());
  return {
    storage: { local: storageArea('local', profile, steps), session: storageArea('session', profile, steps) },
    windows: windows(profile, steps),
    runtime: {
      getURL: (path: string) => `chrome-extension://liaison/${path}`,
      getContexts: () => Promise.resolve([...profile.openWindows].map((windowId) => ({ windowId }))),
    },
    action: { setBadgeText: ({ text }: any) => unlessStopped(() => (profile.badge = text)) },
    alarms: {
      create: (name: string, when: object) => unlessStopped(() => profile.alarms.set(name, when)),
      clear: (name: string) => unlessStopped(() => profile.alarms.delete(name)),
    },
    tabs: {
      get: (tabId: number) =>
        profile.pages.some(({ sender }) => sender.tab.id === tabId)
          ? Promise.resolve({})
          : Promise.reject(new Error('No such tab')),
      sendMessage(tabId: number, message: unknown) {
        const page = profile.pages.find(({ sender }) => sender.tab.id === tabId);
        return page ? unlessStopped(() => page.hear(message)) : Promise.reject(new Error('No such tab'));
      },
    },
  };
}
