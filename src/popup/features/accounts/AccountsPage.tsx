import type { ReactElement } from 'react';
import { inFullTab } from '../../shared/navigation';
import { ActionButton } from '../../../ui/controls/Button';
import { Heading } from '../../../ui/controls/Heading';
import { useWallet } from '../../shared/worker/wallet-state';
import { AccountRow } from './AccountRow';
import { BackupButton } from '../../shared/secrets/BackupButton';
import { BackupReminder } from '../../shared/secrets/BackupReminder';

export function AccountsPage(): ReactElement {
  return (
    <>
      <Heading>Accounts</Heading>
      <BackupReminder />
      <div className="buttons">
        <ActionButton className="small" action={() => inFullTab('accounts/create')}>
          New phrase
        </ActionButton>
        <ActionButton className="small" action={() => inFullTab('accounts/import')}>
          Import or restore
        </ActionButton>
        <BackupButton />
      </div>
      <ul className="list">
        {useWallet().accounts.map((account) => (
          <AccountRow key={account.publicKey} account={account} />
        ))}
      </ul>
    </>
  );
}
