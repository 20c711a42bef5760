import type { ReactElement } from 'react';
import { inFullTab } from '../shell/navigation';
import { ActionButton } from '../ui/Button';
import { Heading } from '../ui/Heading';
import { useWallet } from '../worker/wallet-state';
import { AccountRow } from './AccountRow';
import { BackupButton } from './BackupButton';
import { BackupReminder } from './BackupReminder';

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
