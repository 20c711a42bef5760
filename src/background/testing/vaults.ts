// Vaults as an earlier Liaison or another wallet wrote them, and what a page does with a passkey.
import { createHash } from 'node:crypto';
import { toUtf8 } from '../../protocol/bytes';
import { mergeAccounts } from '../../vault/accounts';
import { encrypt } from '../../vault/cipher';
import { newSeal, seal } from '../../vault/sealed';
import { accounts, fromPhrase, NEW_PASSWORD, PASSWORD } from '../../vault/testing/examples';
import { unlockedWallet } from './scenes';
import type { FakeWorker } from './worker';

const sha256 = (text: string) => createHash('sha256').update(text);

/** Spelled out here, so that it stays format 1 whatever becomes of the wallet's own code. */
export async function vaultOfFormat1(revision: number, contents: object = { accounts }, under?: any) {
  const { kind, kdf, wrappedKey, key } = under ?? (await newSeal('liaison-vault', PASSWORD));
  const header = JSON.stringify([kind, 1, revision, 'argon2id', 65536, 3, 1, kdf.salt, wrappedKey]);
  const ciphertext = await encrypt(key, toUtf8(JSON.stringify(contents)), header);
  return {
    kind,
    format: 1,
    revision,
    kdf,
    wrappedKey,
    ciphertext,
    checksum: sha256(header + ciphertext).digest('hex'),
  };
}

/** Locked, and not opened since the update. */
export async function walletOfFormat1() {
  const worker = await (await unlockedWallet()).restart('browser');
  const vault = await vaultOfFormat1(4);
  for (const copy of ['primary', 'mirror'] as const) await worker.profile.setCopy(copy, vault);
  return worker;
}

/** With one account of its own, under `NEW_PASSWORD`. */
export async function otherVault(revision: number, phrase = 'fresh words') {
  const contents = { accounts: mergeAccounts([], [fromPhrase(phrase)]) };
  const previous = { revision: revision - 1, checksum: 'of its own past' };
  return seal(contents, await newSeal('liaison-vault', NEW_PASSWORD), previous);
}

/** What a device answers, as `vault.unlockWithPasskey` takes it. */
export const passkey = (name: string) => ({
  id: sha256(`id of ${name}`).digest('base64'),
  prfOutput: sha256(`secret of ${name}`).digest('base64'),
});

export async function addingPasskey(worker: FakeWorker, name: string) {
  const { id, prfOutput } = passkey(name);
  const publicKey = await worker.ask('vault.passkeyPublicKey', { prfOutput });
  return { id, prfOutput, publicKey, name, transports: ['usb'], password: PASSWORD };
}

export async function walletWithPasskeys(names = ['Laptop', 'Key']) {
  const worker = await unlockedWallet();
  for (const name of names) await worker.ask('vault.addPasskey', await addingPasskey(worker, name));
  return worker;
}
