import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { pack } from '../../messages/pack';
import type { WalletMethod } from '../../messages/wallet';
import { RECIPIENT, request, signedJson } from '../../protocol/testing/examples';
import { anyValue, FUZZ_TIMEOUT, fuzzOptions, mutated } from '../../protocol/testing/fuzz';
import { writeBackup } from '../../vault/backup';
import { accounts, fromKey, NEW_PASSWORD, PASSWORD, PHRASE } from '../../vault/testing/examples';
import { CODES_OF_BAD_INPUT, renewed } from '../testing/fuzzing';
import { approveOldest, connectedWallet, FIRST, SECOND } from '../testing/scenes';
import { callFromWallet } from './wallet-router';

vi.mock('@noble/hashes/argon2.js', () => import('../../vault/testing/fast-argon2'));

const [account, password, origin] = [FIRST, PASSWORD, 'https://site.example'];
const names = { addresses: { [RECIPIENT]: 'Club' }, types: { 1: 'Member' } };
const additions = { accounts: [{ ...fromKey(new Uint8Array(32).fill(9)), name: 'Spare' }], names };

/** Typed by method, so that a new method cannot be left out. The ids "waiting" and "signed" become real ones. */
const VALID: Record<WalletMethod, object> = {
  'wallet.state': {},
  'vault.create': { password, ...additions },
  'vault.unlock': { password },
  'vault.lock': {},
  'vault.noteActivity': {},
  'vault.changePassword': { password, newPassword: NEW_PASSWORD },
  'vault.reset': {},
  'accounts.add': additions,
  'accounts.addFromPhrase': { account },
  'accounts.rename': { account, name: 'Savings' },
  'accounts.remove': { account: SECOND, password },
  'accounts.reveal': { account, password },
  'accounts.markBackedUp': { accounts: [account] },
  'backup.write': { password },
  'backup.open': { json: JSON.parse(await writeBackup({ accounts, names }, password)), password },
  'settings.select': { account, networkId: 'T' },
  'settings.setAutoLock': { minutes: 5 },
  'networks.save': { id: 'T', name: 'Testnet', node: 'https://node.example' },
  'networks.remove': { id: 'X' },
  'networks.notePrice': { id: 'T', price: '100000' },
  'names.set': { kind: 'types', key: '256', name: 'Key' },
  'sites.setAccount': { origin, account: SECOND },
  'sites.block': { origin },
  'sites.forget': { origin },
  'queue.view': { hasContentsOf: 'other' },
  'queue.focus': {},
  'queue.approve': { id: 'waiting' },
  'queue.connect': { id: 'waiting', account, useSuggestedNode: true },
  'queue.reject': { ids: ['other'] },
  'queue.submit': { callId: '1', account, networkId: 'T', inputs: pack([request()]), send: false },
  'queue.answer': { callId: '1' },
  'activity.list': { limit: 10 },
  'activity.items': { id: 'signed' },
  'activity.send': { id: 'signed' },
  'activity.check': { id: 'signed' },
  'activity.relay': { transactions: [JSON.stringify(signedJson())] },
};

const valid = Object.entries(VALID).map(([method, params]) => ({ method, params }));

const mutatedParams = valid.map(({ method, params }) =>
  mutated(fc.constant(params)).map((changed) => ({ method, params: changed })),
);

const messages = fc.oneof(
  { weight: 70, arbitrary: fc.oneof(...mutatedParams) },
  { weight: 24, arbitrary: mutated(fc.constantFrom(...valid)) },
  { weight: 5, arbitrary: anyValue },
  { weight: 1, arbitrary: fc.constantFrom(...valid) },
);

async function busyWallet() {
  const { worker, page } = await connectedWallet();
  await page.call('signTransaction', request());
  await page.call('signTransaction', request());
  const [signed, waiting] = await worker.waitingIds();
  await approveOldest(worker);
  return { worker, ids: new Map(Object.entries({ signed, waiting })) };
}

test(
  'whatever a wallet page sends, no error is a fault or quotes a secret',
  { timeout: FUZZ_TIMEOUT },
  async () => {
    const scene = renewed(busyWallet);
    const check = async (message: any) => {
      const { worker, ids } = await scene.current();
      const id = ids.get(message?.params?.id);
      const sent = id ? { ...message, params: { ...message.params, id } } : message;
      const answer = await callFromWallet(worker.wallet, sent);
      if ('error' in answer) {
        expect(CODES_OF_BAD_INPUT, answer.error.message).toContain(answer.error.code);
        for (const secret of [PASSWORD, NEW_PASSWORD, PHRASE])
          expect(answer.error.message).not.toContain(secret);
        return;
      }
      await worker.profile.idle();
      // After these, every later run would end at the lock or the password.
      if (/^vault\.(lock|reset|changePassword)$/.test(message.method)) scene.discard();
    };
    await fc.assert(fc.asyncProperty(messages, check), fuzzOptions);
  },
);
