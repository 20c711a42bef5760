// Runs in the page's own world, before its first script. It holds nothing and is trusted with nothing.
import * as original from '../messages/page-globals';
import { createProvider } from './provider';
import { registerStandardWallet } from './wallet-standard';

// Firefox injects again into open pages after an update. An element with the id "lto" is no provider.
if (!original.hasOwn(window, 'lto')) {
  registerStandardWallet((window.lto = createProvider()));
}
