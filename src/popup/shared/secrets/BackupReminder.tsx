import type { ReactNode } from 'react';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { useWallet } from '../worker/wallet-state';
import { BackupButton } from './BackupButton';
import { RevealButton } from './RevealButton';

export function BackupReminder(): ReactNode {
  const unsaved = useWallet().accounts.find(({ backedUp }) => !backedUp);
  return (
    unsaved && (
      <Notice tone="warning" title="Your phrase is not backed up">
        <p>
          If this browser is lost, <SafeText text={unsaved.name} /> is lost with it.
        </p>
        <div className="buttons">
          <RevealButton account={unsaved} label="Write it down" />
          <BackupButton />
        </div>
      </Notice>
    )
  );
}
