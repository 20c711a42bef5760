import { type ReactElement, useState } from 'react';
import { EraseButton } from '../../shared/secrets/EraseButton';
import { NewPassword } from '../../shared/secrets/NewPassword';
import { counted } from '../../../ui/wording/words';
import { DialogButton } from '../../../ui/controls/Dialog';
import { PasswordField, Select } from '../../../ui/controls/fields';
import { ErrorNotice, Notice } from '../../../ui/controls/Notice';
import { useAction } from '../../../ui/controls/use-action';
import { ask } from '../../shared/worker/ask';
import { useWallet } from '../../shared/worker/wallet-state';

const AUTO_LOCK_MINUTES = [1, 5, 15, 30, 60, 240, 1440];

function ChangePassword(): ReactElement {
  const [password, setPassword] = useState('');
  const [done, setDone] = useState(false);
  if (done) {
    return (
      <Notice tone="good" role="status" title="The password is changed">
        A backup file that you made earlier still opens with the old one.
      </Notice>
    );
  }
  return (
    <NewPassword
      labels={['New password', 'Confirm new password']}
      submit="Save"
      onSubmit={(newPassword) =>
        ask('vault.changePassword', { password, newPassword }).then(() => setDone(true))
      }
    >
      <PasswordField label="Current password" value={password} onChange={setPassword} />
    </NewPassword>
  );
}

export function Security(): ReactElement {
  const { autoLockMinutes } = useWallet().settings;
  const { run, error } = useAction();
  const duration = (minutes: number): string =>
    minutes < 60 ? counted(minutes, 'minute') : counted(minutes / 60, 'hour');
  return (
    <section className="stack tight form-width" aria-label="Security">
      <h2>Security</h2>
      <Select
        label="Lock when unused for"
        value={String(autoLockMinutes)}
        options={AUTO_LOCK_MINUTES.map((minutes) => [String(minutes), duration(minutes)])}
        onChange={(minutes) => run(() => ask('settings.setAutoLock', { minutes: Number(minutes) }))}
      />
      <ErrorNotice message={error} />
      <div className="buttons">
        <DialogButton label="Change password" title="Change the password">
          {() => <ChangePassword />}
        </DialogButton>
        <EraseButton label="Erase this wallet" />
      </div>
    </section>
  );
}
