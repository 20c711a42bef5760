import * as v from 'valibot';
import { msg } from '../protocol/msg';
import { vaultContentsSchema } from './accounts';
import { VaultError } from './errors';
import { namesSchema } from './names';
import { sealedOpeningsSchema } from './openings';
import { damaged, newSeal, readSealed, seal, unseal, unwrapKey } from './sealed';

const KIND = 'liaison-backup';

const backupSchema = v.strictObject({
  ...vaultContentsSchema.entries,
  names: namesSchema,
  openings: v.optional(v.array(sealedOpeningsSchema)),
});

export type Backup = v.InferOutput<typeof backupSchema>;

export async function writeBackup(backup: Backup, password: string): Promise<string> {
  return `${JSON.stringify(await seal(backup, await newSeal(KIND, password), 1), null, 2)}\n`;
}

export async function openBackup(json: unknown, password: string): Promise<Backup> {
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
