import type { ReactElement } from 'react';
import { DialogButton } from '../../../ui/controls/Dialog';
import { SafeText } from '../../../ui/controls/SafeText';
import { formatDay } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import type { Passkey } from '../../../vault/passkey-slot';
import { NameForm } from '../../shared/names/NameForm';
import { PasswordForm } from '../../shared/secrets/PasswordForm';
import { ask } from '../../shared/worker/ask';

export function PasskeyRow({ passkey, hasOthers }: { passkey: Passkey; hasOthers: boolean }): ReactElement {
  const { id, name, addedAt } = passkey;
  return (
    <li className="spread">
      <div className="stack tight">
        <strong>
          <SafeText text={name} />
        </strong>
        <small>{t('Added on {day}', { day: formatDay(addedAt) })}</small>
      </div>
      <div className="buttons">
        <DialogButton label={t('Rename')} title={t('Rename the passkey')}>
          {(close) => (
            <NameForm
              initial={name}
              required
              onSave={(next) => ask('vault.renamePasskey', { id, name: next }).then(close)}
            />
          )}
        </DialogButton>
        <DialogButton label={t('Remove')} title={t('Remove {name}', { name })}>
          {() => (
            <PasswordForm
              submit={t('Remove passkey')}
              danger
              onSubmit={(password) => ask('vault.removePasskey', { id, password })}
            >
              <p>
                {t(
                  'The wallet gets a new encryption key, so this passkey opens nothing that is saved from now on.',
                )}
              </p>
              <p>
                {hasOthers
                  ? t('Your password and your other passkeys go on working.')
                  : t('Your password goes on working.')}
              </p>
              <small>{t('The passkey stays on its device until you delete it there.')}</small>
            </PasswordForm>
          )}
        </DialogButton>
      </div>
    </li>
  );
}
