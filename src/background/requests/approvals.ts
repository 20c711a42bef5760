import type { ParamsOf } from '../../messages/wallet';
import { fromBase64 } from '../../protocol/bytes';
import { FieldError } from '../../protocol/errors';
import { newEntry, recordSigning } from '../activity/records';
import type { Outbox } from '../activity/outbox';
import { errorAnswer, resultAnswer } from '../answers';
import { findAccount } from '../keyring/account-actions';
import type { Keyring } from '../keyring/keyring';
import type { ListeningTabs } from '../listening-tabs';
import { accountOn, connectionEndedError } from '../sites';
import { updateState } from '../storage/database';
import { type Decide, goneError, type RequestQueue, SENDING } from './queue';
import { signBodies } from './signing';

/** What happens when the user says yes. No signature is made anywhere else. */
export class Approvals {
  constructor(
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
      name: `Network ${networkId}`,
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

  async sign(id: string): Promise<void> {
    const [{ origin, task, call }, bodies, accounts] = await Promise.all([
      this.queue.find(id),
      this.queue.bodiesOf(id),
      this.keyring.accounts(),
    ]);
    if (task.kind === 'connect') throw new FieldError('request', 'has nothing to sign');
    if (!bodies) throw goneError();
    const bytes = bodies.map((body) => fromBase64(body, 'body'));
    const { result, transactions, message } = await signBodies(
      task,
      bytes,
      findAccount(accounts, task.account),
    );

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
