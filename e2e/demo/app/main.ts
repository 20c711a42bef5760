// Every call to the wallet is in this file. The others only read the form and draw the page.
import {
  type Account,
  ErrorCode,
  getProvider,
  isProviderError,
  type LtoProvider,
  type TransactionRequest,
  verifySignIn,
  verifyTransaction,
} from 'liaison-wallet';
import { watchAssociations } from './associations';
import { element, showAccount, showMessage, showResult } from './page';
import { fillForm, form, readForm } from './request-form';

// `npm start` runs a stand-in node on a network of its own, and names both in the URL.
const query = new URLSearchParams(location.search);
const standIn = { networkId: query.get('network'), node: query.get('node') ?? undefined };
const networkMenu = element('network', HTMLSelectElement);
if (standIn.networkId)
  networkMenu.prepend(new Option(`Stand-in (${standIn.networkId})`, standIn.networkId, true, true));

async function attempt(work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!isProviderError(error)) throw error;
    showMessage(
      error.code === ErrorCode.Rejected
        ? `${error.message} Nothing was signed.`
        : `Error ${error.code}: ${error.message}`,
    );
  }
}

async function sign(wallet: LtoProvider, request: TransactionRequest, send: boolean): Promise<void> {
  const signed = await (send ? wallet.sendTransaction(request) : wallet.signTransaction(request));
  // A real dApp makes this check on its server.
  showResult(verifyTransaction(signed.json), { id: signed.id, ...signed.transaction });
}

async function signIn(wallet: LtoProvider): Promise<void> {
  // A real dApp gets the nonce from its server, and verifies there.
  const nonce = crypto.randomUUID();
  const result = await wallet.signIn({ nonce, statement: 'Sign in to the Liaison demo.' });
  showResult(verifySignIn(result, { domain: location.host, nonce }), result);
}

function start(wallet: LtoProvider): void {
  function onAccount(account: Account | null): void {
    const node = account?.networkId === standIn.networkId ? standIn.node : undefined;
    if (account) networkMenu.value = account.networkId;
    showAccount(account, node !== undefined);
    watchAssociations(node, account?.address, {
      Replace: fillForm,
      Revoke: ({ recipient, associationType, subject }) =>
        void attempt(() => sign(wallet, { type: 17, recipient, associationType, subject }, true)),
    });
  }

  wallet.on('accountChanged', onAccount);
  void attempt(() => wallet.getAccount().then(onAccount));

  const onClick = (id: string, work: () => Promise<unknown>): void =>
    element(id, HTMLButtonElement).addEventListener('click', () => void attempt(work));
  onClick('connect', () => {
    const networkId = networkMenu.value;
    return wallet.connect({ networkId, node: networkId === standIn.networkId ? standIn.node : undefined });
  });
  onClick('disconnect', () => wallet.disconnect());
  onClick('sign-in', () => signIn(wallet));

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void attempt(() => sign(wallet, readForm(), event.submitter?.id === 'send'));
  });
}

const provider = getProvider();
if (provider) start(provider);
else showMessage('Liaison is not installed in this browser.');
