import { type ReactElement, useState } from 'react';
import { Button } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/Dialog';
import { saveFile } from '../../../ui/controls/files';
import { Form } from '../../../ui/controls/Form';
import { Notice } from '../../../ui/controls/Notice';
import { rich, t } from '../../../ui/wording/translate';
import { closesByItself, openFullTab } from '../navigation';
import { ask } from '../worker/ask';
import { useWallet } from '../worker/wallet-state';
import { type BackupFile, saveBackup } from './backup-file';
import { PasswordForm } from './PasswordForm';

function Backup({ close }: { close: () => void }): ReactElement {
  const { accounts } = useWallet();
  const [saved, setSaved] = useState<BackupFile & { accounts: string[] }>();

  async function save(password: string): Promise<void> {
    setSaved({ ...(await saveBackup(password)), accounts: accounts.map(({ publicKey }) => publicKey) });
  }

  if (!saved) {
    return (
      <PasswordForm submit={t('Save backup')} onSubmit={save}>
        <p>
          {t(
            'One encrypted file with every account, your names, type descriptions, issuer records and the values of private fields. It has no site connections or passkeys, and opens only with the password that the wallet has now.',
          )}
        </p>
      </PasswordForm>
    );
  }
  // The browser does not say whether a download was kept, so only the user can end the reminder.
  return (
    <Form
      submit={t('I have the file')}
      onSubmit={() => ask('accounts.markBackedUp', { accounts: saved.accounts }).then(close)}
      secondary={<Button onClick={() => saveFile(saved.name, saved.text)}>{t('Save again')}</Button>}
    >
      {!saved.isWhole && (
        <Notice tone="warning" role="alert">
          {t(
            'This backup has every account, but some other data could not be read. Keep your earlier backups, restart the browser and make another.',
          )}
        </Notice>
      )}
      <p role="status">
        {rich('Look for {file} in your downloads, and keep a copy away from this computer.', {
          file: <strong>{saved.name}</strong>,
        })}
      </p>
    </Form>
  );
}

export function BackupButton(): ReactElement {
  if (closesByItself()) {
    return (
      <Button className="small" onClick={() => void openFullTab('accounts')}>
        {t('Back up to a file')}
      </Button>
    );
  }
  return (
    <DialogButton label={t('Back up to a file')} title={t('Back up the wallet')}>
      {(close) => <Backup close={close} />}
    </DialogButton>
  );
}
