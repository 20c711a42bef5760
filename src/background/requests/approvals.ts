import type { SigningTask } from '../../messages/views';
import type { ParamsOf } from '../../messages/wallet';
import { FieldError } from '../../protocol/errors';
import { defaultNetworkName } from '../../protocol/network';
import { signerOf } from '../../vault/signer';
import { newEntry, recordSigning } from '../activity/records';
import type { Outbox } from '../activity/outbox';
import { errorAnswer, resultAnswer } from '../answers';
import { findAccount } from '../keyring/account-actions';
import type { Keyring } from '../keyring/keyring';
import type { ListeningTabs } from '../listening-tabs';
import { accountOn } from '../sites';
import { type Database, updateState } from '../storage/database';
import type { StoredRequest } from '../storage/schema';
import { type Decide, type RequestQueue, SENDING } from './queue';
import { connectionEndedError, goneError } from './refusals';
import { prepare, type Prepared } from './signing';

type PreparedRequest = StoredRequest & Prepared & { task: SigningTask };

/** What happens when the user says yes. No signature is made anywhere else. */
export class Approvals {
  private prepared: PreparedRequest | undefined;

  constructor(
    private readonly database: Database,
    private readonly queue: RequestQueue,
    private readonly keyring: Keyring,
    private readonly outbox: Outbox,
    private readonly listeningTabs: ListeningTabs,
    private readonly now: () => number,
  ) {}

  async connect({ id, account: publicKey, useSuggestedNode }: ParamsOf<'queue.connect'>): Promise<void> {
    const { origin, task } = await this.queue.find(id);
    if (task.kind !== 'connect') throw new FieldError('request', 'is not a connection');
    const { networkId } = task;
    const connected = resultAnswer(
      accountOn(findAccount(await this.keyring.accounts(), publicKey), networkId),
    );

    // The answer also serves the site's repeats of this call. What it asked of its old account ends.
    const decide: Decide = (request) => {
      if (request.origin !== origin) return undefined;
      if (request.task.kind !== 'connect') return errorAnswer(connectionEndedError());
      return request.task.networkId === networkId ? connected : undefined;
    };
    const network = {
      id: networkId,
      name: defaultNetworkName(networkId),
      node: useSuggestedNode ? task.suggestedNode : undefined,
    };
    await this.queue.approve(id, decide, {
      stores: ['sites', 'state'],
      work: async (write) => {
        await write
          .objectStore('sites')
          .put({ origin, state: { kind: 'connected', account: publicKey, networkId } });
        await updateState(write, 'settings', (settings) => ({ networkId, ...settings }));
        await updateState(write, 'networks', (known) =>
          known.some((other) => other.id === networkId) ? known : [...known, network],
        );
      },
    });
    await this.listeningTabs.announceChange(origin);
  }

  /** Keeps the work for the request on screen, so that the click has only the signatures left to make. */
  async prepare(id: string): Promise<PreparedRequest> {
    const [request, accounts] = await Promise.all([this.queue.find(id), this.database.state('accounts')]);
    if (this.prepared?.id === id) return this.prepared;
    const { task } = request;
    if (task.kind === 'connect') throw new FieldError('request', 'has nothing to sign');
    const bodies = await this.queue.bodiesOf(id);
    if (!bodies) throw goneError();
    return (this.prepared = {
      ...request,
      task,
      ...prepare(task, bodies, findAccount(accounts, task.account)),
    });
  }

  async sign(id: string): Promise<void> {
    // In this order, since opening the vault may restore the list of accounts.
    const accounts = await this.keyring.accounts();
    const { origin, task, call, bodies, complete } = await this.prepare(id);
    const sign = await signerOf(findAccount(accounts, task.account).source);
    const { result, transactions, message } = complete(await sign(bodies));
    this.prepared = undefined;

    const signedAt = this.now();
    const sending = task.kind === 'transactions' &&
      task.send && { startedAt: signedAt, call: { key: call.key, batch: task.batch } };
    const { kind, account, networkId } = task;
    const entry = {
      ...newEntry({ id, origin, kind, account, networkId, signedAt }, transactions, message),
      ...(sending && { sending }),
    };
    const answer = sending ? SENDING : resultAnswer(result);
    // No signature leaves the worker before it is on disk.
    await this.queue.approve(
      id,
      (request) => (request.id === id ? answer : undefined),
      recordSigning(entry, transactions),
    );
    if (sending) this.outbox.run(id);
  }
}
