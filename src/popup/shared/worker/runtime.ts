import type { Browser } from 'webextension-polyfill';

const globals = globalThis as unknown as { browser?: Browser; chrome: Browser };

/** The browser's own, which gives promises everywhere. So an approval need not load the polyfill. */
export const runtime = (globals.browser ?? globals.chrome).runtime;
