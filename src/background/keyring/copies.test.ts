import { describe, expect, test, vi } from 'vitest';
import { fromPhrase, NEW_PASSWORD, PASSWORD, withChecksum } from '../../vault/testing/examples';
import { FIRST, SECOND, unlockedWallet } from '../testing/scenes';
import { otherVault } from '../testing/vaults';
import type { FakeWorker } from '../testing/worker';

vi.mock('@noble/hashes/argon2.js', () => import('../../vault/testing/fast-argon2'));

const CREATE = { password: NEW_PASSWORD, accounts: [fromPhrase('fresh words')] };
const ADD = { accounts: [fromPhrase('other words')] };

const cutShort = (vault: any) => ({ ...vault, ciphertext: vault.ciphertext.slice(0, 40) });

async function unlockedKeys(worker: FakeWorker) {
  await worker.ask('vault.unlock', { password: PASSWORD });
  return (await worker.wallet.keyring.accounts()).map(({ publicKey }) => publicKey);
}

describe.each(['primary', 'mirror'] as const)('the %s', (copy) => {
  test.each([
    ['lost', () => undefined],
    ['cut short', cutShort],
    ['no vault at all', () => null],
  ])('is restored from the other copy when it is %s', async (_how, damage) => {
    const worker = await unlockedWallet();
    const whole = await worker.profile.copy(copy);
    await worker.profile.setCopy(copy, damage(whole));
    const next = await worker.restart('browser');
    expect(await next.status()).toBe('locked');
    expect(await next.profile.copy(copy)).toEqual(whole);
    expect(await unlockedKeys(next)).toEqual([FIRST, SECOND]);
  });

  test('is not needed to unlock when it cannot be read', async () => {
    const worker = await (await unlockedWallet()).restart('browser');
    worker.profile.failsRead = (read) => read === copy;
    expect(await unlockedKeys(worker)).toEqual([FIRST, SECOND]);
  });

  test('gives way to the other copy when it is older', async () => {
    const worker = await unlockedWallet();
    const older = await worker.profile.copy(copy);
    await worker.ask('accounts.add', ADD);
    const newer = await worker.profile.copy(copy);
    await worker.profile.setCopy(copy, older);
    expect(await unlockedKeys(await worker.restart('browser'))).toHaveLength(3);
    expect(await worker.profile.copy(copy)).toEqual(newer);
  });
});

const NEWER_FORMAT = { kind: 'liaison-vault', format: 99, sealedAnotherWay: true };

test.each([
  ['primary', {}],
  ['mirror', { withoutPrimary: true }],
] as const)('a %s that a newer Liaison wrote is left untouched', async (copy, options) => {
  const worker = await unlockedWallet();
  if ('withoutPrimary' in options) await worker.profile.setCopy('primary', undefined);
  await worker.profile.setCopy(copy, NEWER_FORMAT);
  const disk = await worker.profile.disk();
  expect(await worker.status()).toBe('newer');
  await expect(worker.ask('vault.create', CREATE)).rejects.toThrow('already exists');
  await expect(worker.ask('vault.reset')).rejects.toThrow('newer Liaison');
  await expect(worker.ask('accounts.add', ADD)).rejects.toThrow();
  expect(await worker.profile.disk()).toBe(disk);
});

test('a newer format that is planted in the mirror cannot lock the user out of an intact vault', async () => {
  const worker = await unlockedWallet();
  await worker.profile.setCopy('mirror', NEWER_FORMAT);
  expect(await unlockedKeys(await worker.restart('browser'))).toHaveLength(2);
  expect(await worker.profile.copy('mirror')).toEqual(NEWER_FORMAT);
});

test('an older mirror never overwrites the primary, however many of its reads fail', async () => {
  for (const failingReads of [1, 2, 3, 4, 5, Infinity]) {
    const worker = await unlockedWallet();
    const older = await worker.profile.copy('mirror');
    await worker.ask('accounts.add', ADD);
    await worker.profile.setCopy('mirror', older);
    let reads = 0;
    worker.profile.failsRead = (copy) => copy === 'primary' && reads++ < failingReads;
    await worker.send('accounts.rename', { account: FIRST, name: 'Savings' });
    worker.profile.failsRead = () => false;
    expect(await unlockedKeys(await worker.restart('browser')), `${failingReads} failed`).toHaveLength(3);
  }
});

test('a damaged primary is kept when the mirror replaces it', async () => {
  const worker = await unlockedWallet();
  const damaged = cutShort(await worker.profile.copy('primary'));
  await worker.profile.setCopy('primary', damaged);
  await worker.ask('vault.repair');
  expect(await worker.profile.setAside()).toEqual([damaged]);
});

test.each(['primary', 'mirror'] as const)(
  'asking for the state repairs nothing, and a repair restores the %s',
  async (copy) => {
    const worker = await (await unlockedWallet()).restart('browser');
    const whole = await worker.profile.copy(copy);
    await worker.profile.setCopy(copy, undefined);
    worker.steps.countFromHere();
    expect([await worker.status(), worker.steps.taken]).toEqual(['locked', []]);
    await worker.ask('vault.repair');
    expect(await worker.profile.copy(copy)).toEqual(whole);
  },
);

describe('with no usable copy, set-up is refused until the user erases the wallet', () => {
  test.each([
    ['cut short', cutShort, false, 'damaged'],
    ['lost', () => undefined, false, 'damaged'],
    ['unreadable', (vault: any) => vault, true, 'unreadable'],
  ])('both %s', async (_how, damage, unreadable, status) => {
    const worker = await unlockedWallet();
    const { profile } = worker;
    for (const copy of ['primary', 'mirror'] as const)
      await profile.setCopy(copy, damage(await profile.copy(copy)));
    profile.failsRead = () => unreadable;
    const disk = await profile.disk();
    expect(await worker.status()).toBe(status);
    await expect(worker.ask('vault.create', CREATE)).rejects.toThrow('already exists');
    expect(await profile.disk()).toBe(disk);

    await worker.ask('vault.reset');
    profile.failsRead = () => false;
    await worker.ask('vault.create', CREATE);
    expect(await worker.status()).toBe('unlocked');
  });
});

describe("someone else's vault in the mirror", () => {
  test.each([1, 2, Number.MAX_SAFE_INTEGER])(
    'never replaces the primary, at revision %i',
    async (revision) => {
      const worker = await (await unlockedWallet()).restart('browser');
      const own = await worker.profile.copy('primary');
      await worker.profile.setCopy('mirror', await otherVault(revision));
      expect(await worker.status()).toBe('locked');
      expect(await worker.profile.copy('primary')).toEqual(own);
      expect(await unlockedKeys(worker)).toEqual([FIRST, SECOND]);
      expect([await worker.profile.copy('primary'), await worker.profile.copy('mirror')]).toEqual([own, own]);
    },
  );

  test('cannot lock the user out with a salt that does not decode', async () => {
    const worker = await (await unlockedWallet()).restart('browser');
    const vault = await otherVault(9);
    const kdf = { ...vault.kdf, salt: `${'B'.repeat(22)}==` };
    await worker.profile.setCopy('mirror', withChecksum({ ...vault, kdf }));
    expect(await unlockedKeys(worker)).toEqual([FIRST, SECOND]);
  });
});
