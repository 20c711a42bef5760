import type { Account, ConnectOptions, LtoProvider } from '../client/provider';
import { SIGNING_METHODS } from '../messages/page';

interface StandardAccount {
  address: string;
  publicKey: Uint8Array;
  chains: string[];
  features: string[];
}

type ChangeListener = (changed: { accounts: StandardAccount[]; chains: string[] }) => void;

const version = '1.0.0';

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#3b4fd8"/>' +
  '<path d="M11 9v13h11" fill="none" stroke="#fff" stroke-width="2.5"/>' +
  '<path d="M11 9h0M22 22h0" stroke="#fff" stroke-width="8" stroke-linecap="round"/></svg>';

/** A few lines in place of bs58, which would take a quarter of the page's byte budget. */
function publicKeyBytes({ publicKey, keyType }: Account): Uint8Array {
  let value = 0n;
  for (const digit of publicKey) {
    value = value * 58n + BigInt('123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'.indexOf(digit));
  }
  const bytes = new Uint8Array(keyType === 'ed25519' ? 32 : 33);
  return bytes.map((_, index) => Number((value >> BigInt(8 * index)) & 255n)).reverse();
}

/** Announces the provider to apps that use the Wallet Standard. Nothing reaches the wallet until one connects. */
export function registerStandardWallet(provider: LtoProvider): void {
  const listeners = new Set<ChangeListener>();
  const features = SIGNING_METHODS.map((method) => `lto:${method}`);
  let accounts: StandardAccount[] = [];
  let stopListening: (() => void) | undefined;

  const chains = (): string[] => [...new Set(['lto:L', 'lto:T', ...(accounts[0]?.chains ?? [])])];

  function show(account: Account | null): void {
    if (account?.address === accounts[0]?.address) return;
    accounts = account
      ? [
          {
            address: account.address,
            publicKey: publicKeyBytes(account),
            chains: [`lto:${account.networkId}`],
            features,
          },
        ]
      : [];
    for (const listener of listeners) listener({ accounts, chains: chains() });
  }

  async function connect({
    silent,
    ...options
  }: ConnectOptions & { silent?: boolean } = {}): Promise<object> {
    stopListening ??= provider.on('accountChanged', show);
    const current = await provider.getAccount();
    show(silent || (current && !options.networkId) ? current : await provider.connect(options));
    return { accounts };
  }

  const wallet = {
    version,
    name: 'Liaison',
    icon: `data:image/svg+xml;base64,${btoa(ICON)}`,
    get chains() {
      return chains();
    },
    get accounts() {
      return accounts;
    },
    features: {
      'standard:connect': { version, connect },
      'standard:disconnect': { version, disconnect: () => provider.disconnect().then(() => show(null)) },
      'standard:events': {
        version,
        on(event: string, listener: ChangeListener) {
          if (event === 'change') listeners.add(listener);
          return () => void listeners.delete(listener);
        },
      },
      ...Object.fromEntries(
        SIGNING_METHODS.map((method) => [
          `lto:${method}`,
          { version, [method]: provider[method].bind(provider) },
        ]),
      ),
    },
  };

  const announce = (app: { register(wallet: object): unknown }): unknown => app.register(wallet);
  dispatchEvent(new CustomEvent('wallet-standard:register-wallet', { detail: announce }));
  addEventListener('wallet-standard:app-ready', (event) =>
    announce((event as CustomEvent<Parameters<typeof announce>[0]>).detail),
  );
}
