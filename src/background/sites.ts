import type { Account } from '../client/provider';
import type { Connection, Site } from '../messages/views';
import { addressOf } from '../protocol/address';
import { fromBase58 } from '../protocol/bytes';
import { FieldError } from '../protocol/errors';
import type { PublicAccount } from '../vault/accounts';
import type { ListeningTabs } from './listening-tabs';
import type { RequestQueue } from './requests/queue';
import { blockedError, connectionEndedError } from './requests/refusals';
import type { Database } from './storage/database';

export function accountOn({ publicKey, keyType }: PublicAccount, networkId: string): Account {
  return {
    address: addressOf(fromBase58(publicKey, 'publicKey', 33), networkId),
    publicKey,
    keyType,
    networkId,
  };
}

/** Each site's standing: connected to one account on one network, blocked, or unknown. */
export class Sites {
  constructor(
    private readonly database: Database,
    private readonly queue: RequestQueue,
    private readonly listeningTabs: ListeningTabs,
  ) {}

  async list(): Promise<Site[]> {
    return (await this.database.open()).getAll('sites');
  }

  async stateOf(origin: string): Promise<Site['state'] | undefined> {
    return (await (await this.database.open()).get('sites', origin))?.state;
  }

  async accountOf(origin: string): Promise<Account | null> {
    const [state, accounts] = await Promise.all([this.stateOf(origin), this.database.state('accounts')]);
    if (state?.kind !== 'connected') return null;
    const account = accounts.find(({ publicKey }) => publicKey === state.account);
    return account ? accountOn(account, state.networkId) : null;
  }

  async setAccount(origin: string, account: string): Promise<void> {
    const state = await this.stateOf(origin);
    if (state?.kind !== 'connected') throw new FieldError('site', 'is not connected');
    if (state.account !== account) await this.replace(origin, { ...state, account });
  }

  block(origin: string): Promise<void> {
    return this.replace(origin, { kind: 'blocked' });
  }

  /** Disconnects or unblocks. */
  forget(origin: string): Promise<void> {
    return this.replace(origin, undefined);
  }

  /** What a site may do for itself: it cannot lift its own block. */
  async disconnect(origin: string): Promise<void> {
    const [state, waiting] = await Promise.all([this.stateOf(origin), this.queue.waiting()]);
    if (state?.kind === 'connected' || waiting.some((request) => request.origin === origin))
      await this.forget(origin);
  }

  async disconnectAll(matches: (connection: Connection) => boolean): Promise<void> {
    for (const { origin, state } of await this.list()) {
      if (state.kind === 'connected' && matches(state)) await this.forget(origin);
    }
  }

  /** Changes the standing and withdraws the site's waiting requests, in one write. */
  private async replace(origin: string, state: Site['state'] | undefined): Promise<void> {
    const reason = state?.kind === 'blocked' ? blockedError() : connectionEndedError();
    await this.queue.refuse((request) => request.origin === origin, reason, {
      stores: ['sites'],
      work: async (write) => {
        const sites = write.objectStore('sites');
        await (state ? sites.put({ origin, state }) : sites.delete(origin));
      },
    });
    await this.listeningTabs.announceChange(origin);
  }
}
