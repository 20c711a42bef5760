import type { Clock } from './activity/broadcast';
import { ActivityLog } from './activity/log';
import { Outbox } from './activity/outbox';
import { Tracker } from './activity/tracker';
import { AccountActions } from './keyring/account-actions';
import { AutoLock } from './keyring/auto-lock';
import { VaultCopies } from './keyring/copies';
import { Keyring } from './keyring/keyring';
import { ListeningTabs } from './listening-tabs';
import { Networks } from './networks';
import { Approvals } from './requests/approvals';
import { CallReader } from './requests/intake';
import { Presenter, type PresenterBrowser } from './requests/presenter';
import { RequestQueue } from './requests/queue';
import { Sites } from './sites';
import type { Database } from './storage/database';
import { slot, type StorageArea } from './storage/slot';

/** All that the worker needs from outside. */
export interface Platform {
  browser: PresenterBrowser & { storage: { local: StorageArea; session: StorageArea } };
  database: Database;
  clock: Clock;
  fetch: typeof fetch;
  /** Hands an answer to the page that waits for it, if that page is connected. */
  deliver: (callKey: string, answer: string) => void;
  /** Tells the wallet's own pages to look again. */
  announceChange: () => void;
}

export interface Wallet extends Pick<Platform, 'database' | 'announceChange'> {
  keyring: Keyring;
  accountActions: AccountActions;
  networks: Networks;
  sites: Sites;
  listeningTabs: ListeningTabs;
  callReader: CallReader;
  queue: RequestQueue;
  presenter: Presenter;
  approvals: Approvals;
  activity: ActivityLog;
  outbox: Outbox;
  tracker: Tracker;
}

export function assembleWallet({
  browser,
  database,
  clock,
  fetch,
  deliver,
  announceChange,
}: Platform): Wallet {
  const { local, session } = browser.storage;
  const now = (): number => clock.now();

  const autoLock = new AutoLock(database, slot(session, 'unlocked'), browser.alarms, now);
  const keyring = new Keyring(database, new VaultCopies(database, slot(local, 'vault')), autoLock);
  const networks = new Networks(database, fetch);
  const activity = new ActivityLog(database, announceChange);
  const listeningTabs = new ListeningTabs(slot(session, 'listeningTabs'), browser.tabs);

  const changed = (...view: Parameters<Presenter['present']>): void => {
    presenter.present(...view).catch(() => undefined);
    announceChange();
  };
  const queue = new RequestQueue(database, slot(session, 'started'), { answered: deliver, changed }, now);
  const presenter: Presenter = new Presenter(browser, slot(session, 'approvalWindow'), queue, activity, now);
  const sites = new Sites(database, queue, listeningTabs);
  const tracker = new Tracker(activity, networks, browser.alarms, now);
  const outbox = new Outbox(activity, networks, queue, tracker, clock);

  return {
    database,
    announceChange,
    keyring,
    networks,
    sites,
    listeningTabs,
    queue,
    presenter,
    activity,
    outbox,
    tracker,

    accountActions: new AccountActions(database, keyring, sites),
    callReader: new CallReader(networks, now),
    approvals: new Approvals(database, queue, keyring, outbox, listeningTabs, now),
  };
}

/** Picks up whatever the last worker was stopped in. */
export async function recover({ queue, presenter, outbox, tracker, listeningTabs }: Wallet): Promise<void> {
  await presenter.expire();
  await Promise.all([
    queue.announce(),
    outbox.resume(),
    tracker.restoreAlarm(),
    presenter.withdrawAbandoned(),
    listeningTabs.announceChange(),
  ]);
}
