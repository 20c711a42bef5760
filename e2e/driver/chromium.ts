import { type BrowserContext, chromium, type Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { chromiumFlags, chromiumPath } from './browsers';

export const BUILT_EXTENSION = resolve(import.meta.dirname, '../../dist/chrome');

/**
 * Without a GPU, Chromium emulates one, and it preloads its address bar's pages for every window.
 * Together they cost more than the wallet does. The list replaces Playwright's, so it repeats what matters.
 */
const LEAN_FLAGS = [
  '--disable-gpu',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,AimEnabled,HttpsUpgrades,MediaRouter,PaintHolding,OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch,DestroyProfileOnBrowserClose',
];

export interface Scratch {
  path: string;
  remove: () => void;
}

export function scratchFolder(): Scratch {
  const path = mkdtempSync(join(tmpdir(), 'liaison-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }) };
}

export interface Chromium {
  context: BrowserContext;
  /** Such as "chrome-extension://abc". */
  extensionOrigin: string;
}

export async function launchChromium(
  profile: string,
  extensionDir = BUILT_EXTENSION,
  locale = 'en-US',
): Promise<Chromium> {
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: chromiumPath(),
    // Playwright's `locale` can reach a new window after its first script, so the browser is told too.
    args: [
      ...chromiumFlags(extensionDir),
      ...LEAN_FLAGS,
      '--screen-info={1280x900}',
      `--accept-lang=${locale}`,
    ],
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
    // Each window keeps the size that it was opened with.
    viewport: null,
    locale,
  });
  const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
  return { context, extensionOrigin: `chrome-extension://${new URL(worker.url()).host}` };
}

/** A worker that is stopped in one of these starts again by itself, or never. */
const BEING_INSTALLED = ['new', 'installing', 'installed', 'activating'];

/** A debugger keeps the worker alive. Gives a function that stops it, as the browser does when it likes. */
export async function workerStopper(page: Page): Promise<() => Promise<void>> {
  const session = await page.context().newCDPSession(page);
  let status = 'unknown';
  const waiters = new Set<() => void>();
  session.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
    for (const version of versions)
      status = BEING_INSTALLED.includes(version.status) ? 'unknown' : version.runningStatus;
    for (const waiter of [...waiters]) waiter();
  });
  const until = (...wanted: string[]): Promise<void> =>
    new Promise((done) => {
      const check = (): void => {
        if (wanted.includes(status) && waiters.delete(check)) done();
      };
      waiters.add(check);
      check();
    });
  await session.send('ServiceWorker.enable');
  return async () => {
    await until('running', 'stopped');
    await Promise.all([until('stopped'), session.send('ServiceWorker.stopAllWorkers')]);
  };
}
