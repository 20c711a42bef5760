import { SIGNING_METHODS } from '../../messages/page';
import { unpack } from '../../messages/unpack';
import { ErrorCode, quote, WalletError } from '../../protocol/errors';
import { resultAnswer } from '../answers';
import type { Intake } from '../requests/queue';
import { blockedError } from '../requests/refusals';
import type { Call } from '../storage/schema';
import type { Wallet } from '../wallet';
import type { Page } from './senders';

async function readConnect(
  wallet: Wallet,
  origin: string,
  params: string,
  checkRoom: () => void,
): Promise<Intake> {
  // A connected site is answered even when the queue is full, but not at the cost of parsing megabytes.
  if (params.length > 1024) checkRoom();
  const options = await wallet.callReader.connectOptions(unpack(params));
  const [state, account] = await Promise.all([wallet.sites.stateOf(origin), wallet.sites.accountOf(origin)]);
  if (state?.kind === 'blocked') throw blockedError();
  if (account?.networkId === options.networkId) return { answer: resultAnswer(account) };
  checkRoom();
  return { task: { kind: 'connect', ...options }, bodies: [] };
}

/** All that a page can ask. Gives the answer, or undefined while the call waits for the user. */
export async function callFromPage(
  wallet: Wallet,
  { origin, tabId }: Page,
  call: Call,
  method: string,
  params: string,
): Promise<string | undefined> {
  if (method === 'getAccount') {
    // First the tab is noted, so that no change can fall between the answer and the listening.
    await wallet.listeningTabs.add(tabId, origin);
    return resultAnswer(await wallet.sites.accountOf(origin));
  }
  if (method === 'disconnect') return wallet.sites.disconnect(origin).then(resultAnswer);
  if (method === 'connect')
    return wallet.queue.admit(call, origin, (checkRoom) => readConnect(wallet, origin, params, checkRoom));

  const signingMethod = SIGNING_METHODS.find((known) => known === method);
  if (!signingMethod)
    throw new WalletError(ErrorCode.InvalidInput, `method: ${quote(method)} is not a method of the provider`);
  return wallet.queue.admit(call, origin, async (checkRoom) => {
    checkRoom();
    const account = await wallet.sites.accountOf(origin);
    if (!account)
      throw new WalletError(ErrorCode.Unauthorized, 'This site is not connected. Call connect() first.');
    return wallet.callReader.signing(signingMethod, unpack(params), origin, account);
  });
}
