import type { ReactElement } from 'react';
import { Dialog } from '../../../ui/controls/Dialog';
import { NamedAddress } from '../../../ui/transaction/NamedAddress';
import { t } from '../../../ui/wording/translate';
import { ask } from '../worker/ask';
import { useWallet } from '../worker/wallet-state';
import { NameForm } from './NameForm';

export function NameDialog({ address, onClose }: { address: string; onClose: () => void }): ReactElement {
  const current = useWallet().names.addresses[address];
  return (
    <Dialog title={t('Name this address')} onClose={onClose}>
      <NameForm
        initial={current}
        onSave={(name) => ask('names.set', { address, name: name || undefined }).then(onClose)}
      >
        <NamedAddress address={address} />
      </NameForm>
    </Dialog>
  );
}
