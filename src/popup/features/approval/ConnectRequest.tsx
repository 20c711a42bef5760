import { type ReactElement, useState } from 'react';
import { isSameSite, type Task } from '../../../messages/views';
import { describeNetwork } from '../../../protocol/network';
import { Checkbox } from '../../../ui/controls/Checkbox';
import { Details } from '../../../ui/controls/Details';
import { Heading } from '../../../ui/controls/Heading';
import { Notice } from '../../../ui/controls/Notice';
import { NetworkDetail } from '../../../ui/transaction/fields';
import { rich, t } from '../../../ui/wording/translate';
import { AccountChoices } from '../../shared/accounts/AccountChoices';
import { ask } from '../../shared/worker/ask';
import { useSelection, useWallet } from '../../shared/worker/wallet-state';
import { Decision } from './Decision';
import type { ShownRequest } from './queue-state';

interface Props {
  request: ShownRequest;
  task: Extract<Task, { kind: 'connect' }>;
}

export function ConnectRequest({ request, task: { networkId, suggestedNode } }: Props): ReactElement {
  const { id } = request;
  const { networks, sites } = useWallet();
  const selected = useSelection().account.publicKey;
  const state = sites.find((site) => isSameSite(site, request))?.state;
  const connection = state?.kind === 'connected' ? state : undefined;
  const [account, setAccount] = useState(connection?.account ?? selected);
  const [useSuggestedNode, setUseSuggestedNode] = useState(true);
  const isNewNetwork = !networks.some((network) => network.id === networkId);

  return (
    <>
      <main className="stack" tabIndex={0}>
        <Heading>{t('Let this site see your address')}</Heading>
        <p className="muted">{t('It can then ask you to sign. Nothing is signed without your approval.')}</p>
        <Details>
          <NetworkDetail networkId={networkId} />
        </Details>
        {connection && connection.networkId !== networkId && (
          <Notice tone="info">
            {t('This moves the site from {from} to {to}.', {
              from: describeNetwork(connection.networkId),
              to: describeNetwork(networkId),
            })}
          </Notice>
        )}
        {isNewNetwork && (
          <Notice tone="info" title={t('This adds network {networkId} to your wallet', { networkId })}>
            <p>{t('It is neither LTO’s mainnet nor its testnet.')}</p>
            {suggestedNode && (
              <>
                <Checkbox checked={useSuggestedNode} onChange={setUseSuggestedNode}>
                  {rich('Use the node that the site suggests: {node}', {
                    node: <span className="mono">{suggestedNode}</span>,
                  })}
                </Checkbox>
                <p>{t('A node sees your address, and the wallet’s checks rely on what it says.')}</p>
              </>
            )}
          </Notice>
        )}
        <AccountChoices networkId={networkId} value={account} onChange={setAccount} />
      </main>
      <Decision
        id={id}
        label={t('Connect')}
        approve={() => ask('queue.connect', { id, account, useSuggestedNode })}
      />
    </>
  );
}
