// Privilege comes from what the browser says of a sender, never from what the sender says.
import type { Runtime } from 'webextension-polyfill';
import type { SiteRef } from '../../messages/views';

export type Sender = Runtime.MessageSender & {
  origin?: string;
  documentId?: string;
  documentLifecycle?: string;
};

export interface Page {
  /** Its origin is in punycode, as browsers report it. */
  site: SiteRef;
  tabId: number;
  /** The same for every port of one document, and for no other document. */
  documentKey: string;
}

const SITE_ORIGIN = /^(https:\/\/[^/]+|http:\/\/(([\w-]+\.)*localhost|127\.0\.0\.1)(:\d+)?)$/;

/** A site's own top-level document. A sandboxed one has the origin "null", and is no site. */
export function pageOf(sender: Sender | undefined): Page | undefined {
  const tabId = sender?.tab?.id;
  if (sender?.origin === undefined || tabId === undefined || sender.frameId !== 0) return undefined;
  if (!SITE_ORIGIN.test(sender.origin) || sender.documentLifecycle === 'prerender') return undefined;
  return {
    site: { origin: sender.origin, ...(sender.tab?.incognito && { private: true }) },
    tabId,
    documentKey: `${tabId} ${sender.documentId ?? ''} ${sender.origin}`,
  };
}

/** A page's call key starts with its document's, and so with its tab. */
export function tabOfCall(callKey: string): number | undefined {
  const tabId = Number.parseInt(callKey);
  return Number.isNaN(tabId) ? undefined : tabId;
}

/** A content script has the extension's id too, so the origin and the URL decide. */
export function isWalletPage(sender: Sender, runtime: Pick<Runtime.Static, 'id' | 'getURL'>): boolean {
  const root = runtime.getURL('');
  return (
    sender.id === runtime.id && `${sender.origin ?? ''}/` === root && (sender.url?.startsWith(root) ?? false)
  );
}
