import type { ReactElement } from 'react';
import { ActionButton } from '../../../ui/controls/Button';
import { Notice } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';
import { counted } from '../../../ui/wording/words';
import { BackupReminder } from '../../shared/secrets/BackupReminder';
import { ask } from '../../shared/worker/ask';
import { useWallet } from '../../shared/worker/wallet-state';
import { AccountCard } from './AccountCard';
import { Sites } from './Sites';

export function HomePage(): ReactElement {
  const { waiting } = useWallet();
  return (
    <>
      {waiting > 0 && (
        <Notice tone="info" title={t('{waiting} waiting', { waiting: counted(waiting, 'request') })}>
          <ActionButton className="link" action={() => ask('queue.focus', {})}>
            {t('Show the approval window')}
          </ActionButton>
        </Notice>
      )}
      <BackupReminder />
      <AccountCard />
      <Sites />
    </>
  );
}
