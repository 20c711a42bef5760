import type { ReactElement } from 'react';
import { saveBackup } from '../../shared/secrets/backup-file';
import { PasswordForm } from '../../shared/secrets/PasswordForm';
import { ActionButton } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/Dialog';
import { Heading } from '../../../ui/controls/Heading';
import { Notice } from '../../../ui/controls/Notice';
import { walletState } from '../../shared/worker/wallet-state';
import { EraseButton } from '../../shared/secrets/EraseButton';

const EXPLANATIONS = {
  newer: [
    'This wallet needs a newer Liaison',
    'A newer version wrote its data, and this one has left it untouched. Update the extension to open it.',
  ],
  unreadable: [
    'The wallet cannot be read',
    'The browser would not read its storage. Nothing was changed. Try again, or restart the browser. Do not remove the extension without a backup or your phrase.',
  ],
  damaged: [
    'The vault is damaged',
    'Neither of its two copies is whole, and both were left as they are. With your phrase or a backup file, you can erase the wallet and import your accounts again.',
  ],
} as const;

/** Shown in place of set-up whenever there is, or may be, a vault that does not open. */
export function Recovery({ status }: { status: keyof typeof EXPLANATIONS }): ReactElement {
  const [title, explanation] = EXPLANATIONS[status];
  return (
    <div className="stack">
      <Heading>{title}</Heading>
      <Notice tone="warning" role="alert">
        {explanation}
      </Notice>
      <ActionButton className="primary" action={walletState.refresh}>
        Try again
      </ActionButton>
      {status === 'unreadable' && (
        <DialogButton label="Save a backup" title="Save a backup">
          {(close) => (
            <PasswordForm submit="Save backup" onSubmit={(password) => saveBackup(password).then(close)}>
              <p>If the vault’s second copy can still be read, this saves your accounts from it.</p>
            </PasswordForm>
          )}
        </DialogButton>
      )}
      {status === 'damaged' && <EraseButton label="Erase and start again" />}
    </div>
  );
}
