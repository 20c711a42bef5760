import type { ReactElement } from 'react';
import { BackupReminder } from '../accounts/BackupReminder';
import { counted } from '../format/words';
import { ActionButton } from '../ui/Button';
import { Notice } from '../ui/Notice';
import { ask } from '../worker/ask';
import { useWallet } from '../worker/wallet-state';
import { AccountCard } from './AccountCard';
import { Sites } from './Sites';

export function HomePage(): ReactElement {
  const { waiting } = useWallet();
  return (
    <>
      {waiting > 0 && (
        <Notice tone="info" title={`${counted(waiting, 'request')} waiting`}>
          <ActionButton className="link" action={() => ask('queue.focus', {})}>
            Show the approval window
          </ActionButton>
        </Notice>
      )}
      <BackupReminder />
      <AccountCard />
      <Sites />
    </>
  );
}
