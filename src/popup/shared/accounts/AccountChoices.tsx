import type { ReactElement } from 'react';
import { Choices } from '../../../ui/controls/fields';
import { NamedAddress } from '../../../ui/transaction/NamedAddress';
import { t } from '../../../ui/wording/translate';
import { accountAddress, useWallet } from '../worker/wallet-state';

interface Props {
  networkId: string;
  /** The chosen account's public key. */
  value: string;
  onChange: (publicKey: string) => void;
}

export function AccountChoices({ networkId, value, onChange }: Props): ReactElement {
  const options = useWallet().accounts.map(
    ({ publicKey, name }) =>
      [publicKey, <NamedAddress name={name} address={accountAddress(publicKey, networkId)} />] as const,
  );
  return <Choices label={t('Account')} value={value} options={options} onChange={onChange} />;
}
