// Runs in the page's own world, before its first script. It holds nothing and is trusted with nothing.
import { createProvider } from './provider';
import { registerStandardWallet } from './wallet-standard';

// Firefox injects again into open pages after an update. An element with the id "lto" is no provider.
if (!Object.hasOwn(window, 'lto')) {
  window.lto = createProvider();
  registerStandardWallet(window.lto);
}
