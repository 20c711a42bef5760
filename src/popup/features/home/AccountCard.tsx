import type { ReactElement } from 'react';
import { describeClock } from '../../../node/tip';
import { CopyButton } from '../../../ui/controls/CopyButton';
import { Heading } from '../../../ui/controls/Heading';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { NamedAddress } from '../../../ui/transaction/NamedAddress';
import { t, translate } from '../../../ui/wording/translate';
import { formatLto } from '../../../ui/wording/words';
import { QrButton } from '../../shared/accounts/QrButton';
import type { NodeQuery } from '../../shared/node/use-node';
import type { Listing } from '../../shared/relations/use-listing';
import { useSelection } from '../../shared/worker/wallet-state';

function Balance({ listing: balance }: { listing: NodeQuery<Listing> }): ReactElement {
  if (balance.state === 'ready') {
    const { stalled, clockAhead } = balance.value.tip;
    return (
      <>
        <p className="balance">{formatLto(balance.value.balance)}</p>
        {stalled && <Notice tone="warning">{translate(stalled)}</Notice>}
        {clockAhead !== 0 && <Notice tone="warning">{translate(describeClock(clockAhead))}</Notice>}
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

export function AccountCard({ listing }: { listing: NodeQuery<Listing> }): ReactElement {
  const { account, address } = useSelection();
  return (
    <section className="card stack tight">
      <Heading>
        <SafeText text={account.name} />
      </Heading>
      <NamedAddress address={address} name="" />
      <Balance listing={listing} />
      <div className="buttons">
        <CopyButton label={t('Copy address')} text={address} />
        <QrButton address={address} />
      </div>
    </section>
  );
}
