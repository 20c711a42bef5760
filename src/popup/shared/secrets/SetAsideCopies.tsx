import type { ReactElement, ReactNode } from 'react';
import type { SetAsideCopy, VaultStatus } from '../../../messages/vault';
import { ActionButton } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/Dialog';
import { saveFile } from '../../../ui/controls/files';
import { Notice } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';
import { ask } from '../worker/ask';
import { useWallet } from '../worker/wallet-state';
import { PasswordForm } from './PasswordForm';

interface RowProps {
  copy: SetAsideCopy;
  number: number;
  status: VaultStatus;
}

function CopyRow({ copy: { key, isWhole }, number, status }: RowProps): ReactElement {
  const save = async (): Promise<void> =>
    saveFile(`liaison-${key.replace(' ', '-')}.json`, await ask('vault.readCopy', { key }));
  return (
    <li className="stack tight">
      <strong>{t('Copy {number}', { number })}</strong>
      <small>
        {isWhole
          ? t('It is whole, and opens with the password that it had.')
          : t('It is damaged or from a newer Liaison, so it cannot be opened here.')}
      </small>
      <div className="buttons">
        {isWhole && (status === 'unlocked' || status === 'damaged') && (
          <DialogButton label={t('Restore')} title={t('Restore copy {number}', { number })}>
            {() => (
              <PasswordForm
                submit={t('Restore accounts')}
                onSubmit={(password) => ask('vault.restoreCopy', { key, password })}
              >
                <p>
                  {status === 'unlocked'
                    ? t(
                        'Enter the password of this copy. Its accounts move into the wallet, and none is removed.',
                      )
                    : t('Enter the password of this copy. It becomes the wallet, with that password.')}
                </p>
              </PasswordForm>
            )}
          </DialogButton>
        )}
        <ActionButton className="small" action={save}>
          {t('Save as a file')}
        </ActionButton>
        {status === 'unlocked' && (
          <DialogButton label={t('Delete')} title={t('Delete copy {number}', { number })}>
            {() => (
              <PasswordForm
                submit={t('Delete copy')}
                danger
                onSubmit={(password) => ask('vault.deleteCopy', { key, password })}
              >
                <Notice tone="serious" title={t('This cannot be undone')}>
                  {t('An account that is only in this copy is lost for good.')}
                </Notice>
              </PasswordForm>
            )}
          </DialogButton>
        )}
      </div>
    </li>
  );
}

export function SetAsideCopies(): ReactNode {
  const { setAside, status } = useWallet();
  if (setAside.length === 0) return null;
  return (
    <section className="stack" aria-label={t('Copies that were set aside')}>
      <h2>{t('Copies that were set aside')}</h2>
      <p className="muted">
        {t('The wallet kept these when it repaired its storage. They may hold an account that is missing.')}
      </p>
      <ul className="list">
        {setAside.map((copy, index) => (
          <CopyRow key={copy.key} copy={copy} number={index + 1} status={status} />
        ))}
      </ul>
    </section>
  );
}
