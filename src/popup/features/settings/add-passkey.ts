import { t } from '../../../ui/wording/translate';
import type { Passkey } from '../../../vault/passkey-slot';
import {
  checkBrowser,
  createPasskey,
  type Credential,
  evaluatePasskey,
} from '../../shared/passkeys/webauthn';
import { ask } from '../../shared/worker/ask';

function unusedName(passkeys: readonly Passkey[]): string {
  for (let number = passkeys.length + 1; ; number++) {
    const name = t('Passkey {number}', { number });
    if (!passkeys.some((passkey) => passkey.name === name)) return name;
  }
}

/** The PRF's output is traded for its public key at once, so that none waits here during the next prompt. */
async function enrol(
  existing: readonly Passkey[],
  signal: AbortSignal,
): Promise<Credential & { publicKey: string }> {
  const { prfOutput: early, ...credential } = await createPasskey(existing, signal);
  const prfOutput = early ?? (await evaluatePasskey([credential], signal)).prfOutput;
  return { ...credential, publicKey: await ask('vault.passkeyPublicKey', { prfOutput }) };
}

/** Stores nothing until a last use of the passkey, just as at an unlock, has opened its slot. */
export async function addPasskey(
  password: string,
  existing: readonly Passkey[],
  signal: AbortSignal,
): Promise<void> {
  if (!password) throw new Error(t('Enter your password first.'));
  await checkBrowser();
  await ask('vault.checkPassword', { password });
  const enrolled = await enrol(existing, signal);
  const { prfOutput } = await evaluatePasskey([enrolled], signal);
  await ask('vault.addPasskey', { ...enrolled, prfOutput, password, name: unusedName(existing) });
}
