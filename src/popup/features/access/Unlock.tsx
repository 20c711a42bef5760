import { type ReactElement, useState } from 'react';
import { PasswordField } from '../../../ui/controls/fields';
import { Form } from '../../../ui/controls/Form';
import { Heading } from '../../../ui/controls/Heading';
import { t } from '../../../ui/wording/translate';
import { EraseButton } from '../../shared/secrets/EraseButton';
import { ask } from '../../shared/worker/ask';
import { useWallet, walletState } from '../../shared/worker/wallet-state';
import { PasskeyButton } from './PasskeyButton';

export function Unlock(): ReactElement {
  const { passkeys } = useWallet();
  const [password, setPassword] = useState('');

  async function unlock(): Promise<void> {
    await ask('vault.unlock', { password });
    await walletState.refresh();
  }

  return (
    <div className="stack welcome">
      <img src="/icons/128.png" alt="" width={56} height={56} />
      <Heading>{t('Liaison is locked')}</Heading>
      <Form submit={t('Unlock')} onSubmit={unlock}>
        <PasswordField label={t('Password')} value={password} onChange={setPassword} autoFocus />
      </Form>
      {passkeys.length > 0 && <PasskeyButton passkeys={passkeys} />}
      <EraseButton className="link" label={t('Forgot your password?')}>
        {passkeys.length > 0
          ? t(
              'A passkey still unlocks the wallet, but nobody can recover the password. To set a new one, erase this wallet and import your accounts again.',
            )
          : t(
              'Nobody can recover the password. The only way on is to erase this wallet and import your accounts again.',
            )}
      </EraseButton>
    </div>
  );
}
