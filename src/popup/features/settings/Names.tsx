import { type ReactElement, useState } from 'react';
import { DialogButton } from '../../../ui/controls/Dialog';
import { TextField } from '../../../ui/controls/fields';
import { NamedAddress } from '../../../ui/transaction/NamedAddress';
import { t } from '../../../ui/wording/translate';
import { NameButton } from '../../shared/names/NameButton';
import { NameForm } from '../../shared/names/NameForm';
import { ask } from '../../shared/worker/ask';
import { useWallet } from '../../shared/worker/wallet-state';

function NewName({ close }: { close: () => void }): ReactElement {
  const [address, setAddress] = useState('');
  return (
    <NameForm required onSave={(name) => ask('names.set', { address: address.trim(), name }).then(close)}>
      <TextField label={t('Address')} className="mono" value={address} onChange={setAddress} />
    </NameForm>
  );
}

export function Names(): ReactElement {
  const addresses = Object.keys(useWallet().names.addresses);
  return (
    <section className="stack tight" aria-label={t('Names')}>
      <h2>{t('Names')}</h2>
      <p className="muted">{t('A name shows beside its address, and only in this wallet.')}</p>
      {addresses.length > 0 && (
        <ul className="list">
          {addresses.map((address) => (
            <li key={address} className="spread">
              <NamedAddress address={address} />
              <NameButton address={address} label={t('Edit')} />
            </li>
          ))}
        </ul>
      )}
      <div className="buttons">
        <DialogButton label={t('Name an address')} title={t('Name an address')}>
          {(close) => <NewName close={close} />}
        </DialogButton>
      </div>
    </section>
  );
}
