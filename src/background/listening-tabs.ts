import type { Tabs } from 'webextension-polyfill';
import type { TabMessage } from '../messages/page';
import { createSerial } from './serial';
import type { Slot } from './storage/slot';

export type TabMessenger = Pick<Tabs.Static, 'sendMessage'>;

/** Gives the ids of the calls that the tab's page awaits, or undefined when no page there uses the wallet. */
export async function tellTab(
  tabs: TabMessenger,
  tabId: number,
  message: TabMessage,
): Promise<unknown[] | undefined> {
  const reply = await tabs.sendMessage(tabId, message, { frameId: 0 }).catch(() => undefined);
  return Array.isArray(reply) ? (reply as unknown[]) : undefined;
}

/** The tabs that have asked for their account, so that they hear of a change even after a worker restart. */
export class ListeningTabs {
  private readonly serial = createSerial();

  constructor(
    private readonly originByTab: Slot<Record<number, string>>,
    private readonly tabs: TabMessenger,
  ) {}

  add(tabId: number, origin: string): Promise<void> {
    return this.serial(async () => {
      const known = await this.originByTab.get();
      if (known?.[tabId] !== origin) await this.originByTab.set({ ...known, [tabId]: origin });
    });
  }

  /** Without an origin, tells every site. It does not wait for the pages, since one may be frozen. */
  announceChange(origin?: string): Promise<void> {
    return this.serial(async () => {
      for (const [tabId, tabOrigin] of Object.entries((await this.originByTab.get()) ?? {})) {
        if (origin === undefined || tabOrigin === origin)
          void tellTab(this.tabs, Number(tabId), 'recheck-account');
      }
    });
  }
}
