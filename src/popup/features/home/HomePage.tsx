import type { ReactElement } from 'react';
import { BackupReminder } from '../../shared/secrets/BackupReminder';
import { counted } from '../../../ui/wording/words';
import { ActionButton } from '../../../ui/controls/Button';
import { Notice } from '../../../ui/controls/Notice';
import { ask } from '../../shared/worker/ask';
import { useWallet } from '../../shared/worker/wallet-state';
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
