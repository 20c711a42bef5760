import pLimit from 'p-limit';
import type { Tabs } from 'webextension-polyfill';
import type { TabMessage } from '../../messages/page';
import { isSameSite, type SiteRef } from '../../messages/views';
import type { Slot } from '../storage/slot';

export type TabMessenger = Pick<Tabs.Static, 'sendMessage' | 'get'>;

/** Gives the id of the tab's document and those of the calls that it awaits, if it uses the wallet. */
export async function tellTab(
  tabs: TabMessenger,
  tabId: number,
  message: TabMessage,
): Promise<unknown[] | undefined> {
  const reply = await tabs.sendMessage(tabId, message, { frameId: 0 }).catch(() => undefined);
  return Array.isArray(reply) ? (reply as unknown[]) : undefined;
}

export interface Listener extends SiteRef {
  /** The relay's own id for the document. Only that document acts on a message. */
  document: string;
}

/** The tabs that have asked for their account, so that they hear of a change even after a worker restart. */
export class ListeningTabs {
  private readonly serial = pLimit(1);

  constructor(
    private readonly byTab: Slot<Record<number, Listener>>,
    private readonly tabs: TabMessenger,
  ) {}

  add(tabId: number, listener: Listener): Promise<void> {
    return this.serial(async () => {
      const known = await this.byTab.get();
      if (known?.[tabId]?.document !== listener.document)
        await this.byTab.set({ ...known, [tabId]: listener });
    });
  }

  /** A document that comes back from the back/forward cache asks for its account again. */
  remove(tabId: number, document: string): Promise<void> {
    return this.serial(async () => {
      const { [tabId]: listener, ...others } = (await this.byTab.get()) ?? {};
      if (listener?.document === document) await this.byTab.set(others);
    });
  }

  /** Without a site, tells every one. It does not wait for the pages, since one may be frozen. */
  announceChange(site?: SiteRef): Promise<void> {
    return this.serial(async () => {
      for (const [tabId, listener] of Object.entries((await this.byTab.get()) ?? {})) {
        if (!site || isSameSite(listener, site))
          this.tell(Number(tabId), listener.document).catch(() => undefined);
      }
    });
  }

  private async tell(tabId: number, document: string): Promise<void> {
    if (!(await tellTab(this.tabs, tabId, { recheck: document }))?.includes(document))
      await this.remove(tabId, document);
  }
}
