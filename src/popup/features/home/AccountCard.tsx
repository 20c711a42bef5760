import { type ReactElement, useCallback } from 'react';
import type { NodeClient } from '../../../node/client';
import { CopyButton } from '../../../ui/controls/CopyButton';
import { Heading } from '../../../ui/controls/Heading';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { NamedAddress } from '../../../ui/transaction/NamedAddress';
import { t, translate } from '../../../ui/wording/translate';
import { formatLto } from '../../../ui/wording/words';
import { QrButton } from '../../shared/accounts/QrButton';
import { useChainRevision } from '../../shared/activity/activity-state';
import { useNode } from '../../shared/node/use-node';
import { useSelection } from '../../shared/worker/wallet-state';

function Balance(): ReactElement {
  const { network, address } = useSelection();
  const load = useCallback(
    async (client: NodeClient) => ({
      ...(await client.checkedTip(Date.now())),
      amount: await client.availableBalance(address),
    }),
    [address],
  );
  const balance = useNode(network, load, useChainRevision());
  if (balance.state === 'ready') {
    return (
      <>
        <p className="balance">{formatLto(balance.value.amount)}</p>
        {balance.value.stalled && <Notice tone="warning">{translate(balance.value.stalled)}</Notice>}
      </>
    );
  }
  return (
    <p className="muted" role="status">
      {balance.state === 'loading' && t('Asking the node for the balance…')}
      {balance.state === 'failed' && t('Balance unknown. {reason}', { reason: balance.message })}
      {balance.state === 'no-node' && <a href="#settings">{t('Set a node to see the balance')}</a>}
    </p>
  );
}

export function AccountCard(): ReactElement {
  const { account, address } = useSelection();
  return (
    <section className="card stack tight">
      <Heading>
        <SafeText text={account.name} />
      </Heading>
      <NamedAddress address={address} name="" />
      <Balance />
      <div className="buttons">
        <CopyButton label={t('Copy address')} text={address} />
        <QrButton address={address} />
      </div>
    </section>
  );
}
