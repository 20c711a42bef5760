/**
 * Where the provider and the relay send their events. Both worlds see this one object, and unlike the
 * window it keeps its listeners when the page calls `document.open()`.
 */
export const channel: EventTarget = performance;

/** Runs `listen` now, and again after each `document.open()`, which drops the window's listeners. */
export function keepListening(listen: () => void): void {
  new MutationObserver(listen).observe(document, { childList: true });
  listen();
}
