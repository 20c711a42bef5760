import { type ReactElement, useState } from 'react';
import { ActionButton } from '../../../ui/controls/Button';
import { PasswordField } from '../../../ui/controls/fields';
import { Form } from '../../../ui/controls/Form';
import { Notice } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';
import { closesByItself, openFullTab } from '../../shared/navigation';
import { useLeaving } from '../../shared/passkeys/use-leaving';
import { useWallet } from '../../shared/worker/wallet-state';
import { addPasskey } from './add-passkey';
import { PasskeyRow } from './PasskeyRow';

function AddPasskey(): ReactElement {
  const { passkeys } = useWallet();
  const [password, setPassword] = useState('');
  const [countWhenAdded, setCountWhenAdded] = useState<number>();
  const leaving = useLeaving();

  async function add(): Promise<void> {
    setCountWhenAdded(undefined);
    // The form stays on screen, and a password must not wait in it for whoever comes by.
    setPassword('');
    await addPasskey(password, passkeys, leaving());
    setCountWhenAdded(passkeys.length + 1);
  }

  return (
    <Form submit={t('Add passkey')} onSubmit={add}>
      {countWhenAdded === passkeys.length && (
        <Notice tone="good" role="status">
          {t('The passkey was added, and it opens the wallet.')}
        </Notice>
      )}
      <PasswordField
        label={t('Password')}
        hint={t('Your device asks two or three times: to make the passkey, and to try it.')}
        value={password}
        onChange={setPassword}
      />
    </Form>
  );
}

export function Passkeys(): ReactElement {
  const { passkeys } = useWallet();
  return (
    <section className="stack form-width" aria-label={t('Passkeys')}>
      <div className="stack tight">
        <h2>{t('Passkeys')}</h2>
        <p className="muted">
          {t(
            'Unlock with a fingerprint, a PIN or a security key. A passkey is no backup, and you still need your password to reveal a secret, make a backup or change the password.',
          )}
        </p>
      </div>
      {passkeys.length > 0 && (
        <ul className="list">
          {passkeys.map((passkey) => (
            <PasskeyRow key={passkey.id} passkey={passkey} hasOthers={passkeys.length > 1} />
          ))}
        </ul>
      )}
      {closesByItself() ? (
        <ActionButton action={() => openFullTab('settings')}>{t('Add passkey')}</ActionButton>
      ) : (
        <AddPasskey />
      )}
    </section>
  );
}
