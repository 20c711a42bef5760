import * as v from 'valibot';
import { msg } from '../protocol/msg';
import { vaultContentsSchema } from './accounts';
import { VaultError } from './errors';
import { issuerRecordsSchema } from './issuer-records';
import { namesSchema } from './names';
import { openWithPassword, VAULT_KIND } from './open';
import { sealedOpeningsSchema } from './openings';
import { damaged, newSeal, readSealed, seal, unseal, unwrapKey } from './sealed';

const KIND = 'liaison-backup';

const backupSchema = v.strictObject({
  ...vaultContentsSchema.entries,
  names: namesSchema,
  openings: v.optional(v.array(sealedOpeningsSchema)),
  issuers: v.optional(issuerRecordsSchema),
});

export type Backup = v.InferOutput<typeof backupSchema>;

export async function writeBackup(backup: Backup, password: string): Promise<string> {
  return `${JSON.stringify(await seal(backup, await newSeal(KIND, password)), null, 2)}\n`;
}

/** Also opens a copy of the vault that was set aside and then saved as a file. */
export async function openBackup(json: unknown, password: string): Promise<Backup> {
  if (v.is(v.object({ kind: v.literal(VAULT_KIND) }), json)) {
    const { accounts } = await openWithPassword([readSealed(json, VAULT_KIND)], password);
    return { accounts, names: { addresses: {}, types: [] } };
  }
  const sealed = readSealed(json, KIND);
  const key = await unwrapKey(sealed, password);
  if (!key) {
    throw new VaultError(
      'wrong-password',
      msg('Wrong password. A backup opens with the password that the wallet had when it was made.'),
    );
  }
  const backup = await unseal(sealed, key, backupSchema);
  if (!backup) throw damaged(KIND, msg('it was changed after it was made'));
  return backup;
}
