import { resolve } from 'node:path';
import { build, type Rolldown } from 'vite';

const ROOT = resolve(import.meta.dirname, '../..');

/** Bundles a few lines of code as a dApp's bundler would. An `iife` puts its exports in the global `bundled`. */
export async function bundle(source: string, format: 'es' | 'iife', root = ROOT): Promise<string> {
  const entry = resolve(root, 'virtual-entry.js');
  const [built] = (await build({
    configFile: false,
    root,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) => (id === entry ? source : undefined),
      },
    ],
    build: { write: false, copyPublicDir: false, lib: { entry, formats: [format], name: 'bundled' } },
  })) as [Rolldown.RolldownOutput];
  return built.output[0].code;
}

/** Plain Node cannot import LTO's library, since its imports lack extensions. */
export const OFFICIAL_LIBRARY = `
  export { AccountFactoryECDSA, AccountFactoryED25519 } from '@ltonetwork/lto/accounts';
  export { Association, RevokeAssociation, txFromData } from '@ltonetwork/lto/transactions';`;
