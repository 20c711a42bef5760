import { type ReactElement, useState } from 'react';
import { Button } from '../ui/Button';
import { DialogButton } from '../ui/Dialog';
import { saveFile } from '../ui/files';
import { Form } from '../ui/Form';
import { ask } from '../worker/ask';
import { useWallet } from '../worker/wallet-state';
import { PasswordForm } from './PasswordForm';

function Backup({ close }: { close: () => void }): ReactElement {
  const { accounts } = useWallet();
  const [saved, setSaved] = useState<{ text: string; accounts: string[] }>();
  const name = `liaison-backup-${new Date().toISOString().slice(0, 10)}.json`;

  async function save(password: string): Promise<void> {
    const text = await ask('backup.write', { password });
    saveFile(name, text);
    setSaved({ text, accounts: accounts.map(({ publicKey }) => publicKey) });
  }

  if (!saved) {
    return (
      <PasswordForm submit="Save backup" onSubmit={save}>
        <p>
          One encrypted file with every account and your names, and without site connections. It opens with
          the password that the wallet has now.
        </p>
      </PasswordForm>
    );
  }
  // The browser does not say whether a download was kept, so only the user can end the reminder.
  return (
    <Form
      submit="I have the file"
      onSubmit={() => ask('accounts.markBackedUp', { accounts: saved.accounts }).then(close)}
      secondary={<Button onClick={() => saveFile(name, saved.text)}>Save again</Button>}
    >
      <p role="status">
        Look for <strong>{name}</strong> in your downloads, and keep a copy away from this computer.
      </p>
    </Form>
  );
}

export function BackupButton(): ReactElement {
  return (
    <DialogButton label="Back up to a file" title="Back up the wallet">
      {(close) => <Backup close={close} />}
    </DialogButton>
  );
}
