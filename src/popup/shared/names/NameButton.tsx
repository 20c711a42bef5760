import type { ReactElement } from 'react';
import { DialogButton } from '../../../ui/controls/Dialog';
import { NamedAddress } from '../../../ui/transaction/NamedAddress';
import { t } from '../../../ui/wording/translate';
import { ask } from '../worker/ask';
import { useWallet } from '../worker/wallet-state';
import { NameForm } from './NameForm';

export function NameButton({
  address,
  label,
  className,
}: {
  address: string;
  label: string;
  className?: string;
}): ReactElement {
  const current = useWallet().names.addresses[address];
  return (
    <DialogButton label={label} title={t('Name this address')} className={className}>
      {(close) => (
        <NameForm
          initial={current}
          onSave={(name) => ask('names.set', { address, name: name || undefined }).then(close)}
        >
          <NamedAddress address={address} />
        </NameForm>
      )}
    </DialogButton>
  );
}
