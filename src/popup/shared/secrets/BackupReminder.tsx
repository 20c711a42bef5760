import type { ReactNode } from 'react';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { rich, t } from '../../../ui/wording/translate';
import { useWallet } from '../worker/wallet-state';
import { BackupButton } from './BackupButton';
import { RevealButton } from './RevealButton';

export function BackupReminder(): ReactNode {
  const unsaved = useWallet().accounts.find(({ backedUp }) => !backedUp);
  return (
    unsaved && (
      <Notice tone="warning" title={t('Your phrase is not backed up')}>
        <p>
          {rich('If this browser is lost, {account} is lost with it.', {
            account: <SafeText text={unsaved.name} />,
          })}
        </p>
        <div className="buttons">
          <RevealButton account={unsaved} label={t('Write it down')} />
          <BackupButton />
        </div>
      </Notice>
    )
  );
}
