import { type ReactElement, useCallback } from 'react';
import type { NodeClient } from '../../../node/client';
import { formatLto } from '../../../protocol/fees';
import { QrButton } from '../../shared/accounts/QrButton';
import { RevealButton } from '../../shared/secrets/RevealButton';
import { useConfirmedCount } from '../../shared/activity/activity-state';
import { useNode } from '../../shared/node/use-node';
import { CopyButton } from '../../../ui/controls/CopyButton';
import { Heading } from '../../../ui/controls/Heading';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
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
  const balance = useNode(network, load, useConfirmedCount());
  if (balance.state === 'ready') {
    return (
      <>
        <p className="balance">{formatLto(balance.value.amount)}</p>
        {balance.value.stalled && <Notice tone="warning">{balance.value.stalled}</Notice>}
      </>
    );
  }
  return (
    <p className="muted" role="status">
      {balance.state === 'loading' && 'Asking the node for the balance…'}
      {balance.state === 'failed' && `Balance unknown. ${balance.message}`}
      {balance.state === 'no-node' && (
        <>
          <a href="#settings">Set a node</a> to see the balance.
        </>
      )}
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
      <p className="mono">{address}</p>
      <Balance />
      <div className="buttons">
        <CopyButton label="Copy address" text={address} />
        <QrButton address={address} />
        <RevealButton account={account} />
      </div>
    </section>
  );
}
