import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import * as v from 'valibot';
import { fromUtf8, toUtf8 } from '../protocol/bytes';
import { secretKeyOf } from './account-source';
import type { VaultAccount } from './accounts';
import { decrypt, encrypt } from './cipher';

const PURPOSE = 'liaison-openings';

/** The openings of one approval, sealed under a key from the account that signed it. */
export const sealedOpeningsSchema = v.strictObject({
  id: v.string(),
  account: v.string(),
  sealed: v.string(),
});

export type SealedOpenings = v.InferOutput<typeof sealedOpeningsSchema>;

/** From the account and not the vault, so that a new password or a restore need not seal them again. */
function keyOf({ source }: VaultAccount): Uint8Array {
  return hkdf(sha256, secretKeyOf(source).secretKey, undefined, toUtf8(PURPOSE), 32);
}

export function sealOpenings(account: VaultAccount, byCommitment: object): Promise<string> {
  return encrypt(keyOf(account), toUtf8(JSON.stringify(byCommitment)), PURPOSE);
}

/** Gives the objects that were sealed for this account. A record that does not open is passed over. */
export async function unsealOpenings(
  account: VaultAccount,
  records: readonly SealedOpenings[],
): Promise<unknown[]> {
  const own = records.filter((record) => record.account === account.publicKey);
  if (own.length === 0) return [];
  const key = keyOf(account);
  const texts = await Promise.all(own.map(({ sealed }) => decrypt(key, sealed, PURPOSE)));
  return texts.flatMap((text) => (text ? [JSON.parse(fromUtf8(text) ?? '{}') as unknown] : []));
}
