import { type ReactElement, useMemo } from 'react';
import { toBase58 } from '../../../../protocol/bytes';
import { MAINNET, TESTNET } from '../../../../protocol/network';
import { SafeText } from '../../../../ui/controls/SafeText';
import { rich, t } from '../../../../ui/wording/translate';
import { type AccountSource, keyPairOf } from '../../../../vault/account-source';
import { accountAddress, networkById, useWallet } from '../../../shared/worker/wallet-state';

interface Props {
  title?: string;
  /** Must keep its identity while it stays the same, as deriving a key takes time. */
  source: AccountSource;
  networkId?: string;
}

/** An account before it is saved: its addresses, and whether the wallet has it already. */
export function AccountPreview({ title, source, networkId = MAINNET }: Props): ReactElement {
  const publicKey = useMemo(() => toBase58(keyPairOf(source).publicKey), [source]);
  const wallet = useWallet();
  const known = wallet.accounts.find((account) => account.publicKey === publicKey);
  return (
    <span className="account-preview">
      {title && (
        <strong>
          <SafeText text={title} />
        </strong>
      )}
      {[...new Set([MAINNET, TESTNET, networkId])].map((id) => (
        <span key={id}>
          <small>{t('Address on {network}', { network: networkById(wallet, id).name })}</small>
          <span className="mono">{accountAddress(publicKey, id)}</span>
        </span>
      ))}
      {known && (
        <span className="badge" role="status">
          {rich('Already in this wallet as {name}', { name: <SafeText text={known.name} /> })}
        </span>
      )}
    </span>
  );
}
