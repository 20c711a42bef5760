import type { ReactElement } from 'react';
import type { Network } from '../../../messages/views';
import type { NodeClient } from '../../../node/client';
import { type CheckedTip, describeClock } from '../../../node/tip';
import { MAINNET, TESTNET } from '../../../protocol/network';
import { DialogButton } from '../../../ui/controls/Dialog';
import { Form } from '../../../ui/controls/Form';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { t, translate } from '../../../ui/wording/translate';
import { formatCount } from '../../../ui/wording/words';
import { useNode } from '../../shared/node/use-node';
import { ask } from '../../shared/worker/ask';
import { useWallet } from '../../shared/worker/wallet-state';
import { NetworkForm } from './NetworkForm';

const readTip = (client: NodeClient): Promise<CheckedTip> => client.currentTip(Date.now());

function NodeHealth({ network }: { network: Network }): ReactElement {
  const health = useNode(network, readTip);
  if (health.state === 'failed')
    return (
      <Notice tone="warning" role="status">
        {health.message}
      </Notice>
    );
  if (health.value?.clockAhead)
    return (
      <Notice tone="warning" role="status">
        {translate(describeClock(health.value.clockAhead))}
      </Notice>
    );
  return (
    <small role="status">
      {health.state === 'no-node' && t('No node. The wallet signs, but cannot check or send.')}
      {health.state === 'loading' && t('Asking the node…')}
      {health.state === 'ready' &&
        t('The node answers, at block {height}.', { height: formatCount(health.value.height) })}
    </small>
  );
}

function NetworkRow({ network }: { network: Network }): ReactElement {
  const { id, name, node } = network;
  const connected = useWallet().sites.filter(
    ({ state }) => state.kind === 'connected' && state.networkId === id,
  ).length;
  return (
    <li className="stack tight">
      <div className="spread">
        <strong>
          <SafeText text={name} /> <span className="muted">({id})</span>
        </strong>
        <div className="buttons">
          <DialogButton label={node ? t('Edit') : t('Set a node')} title={t('Edit {name}', { name })}>
            {(close) => <NetworkForm network={network} close={close} />}
          </DialogButton>
          {id !== MAINNET && id !== TESTNET && (
            <DialogButton label={t('Remove')} title={t('Remove {name}', { name })}>
              {() => (
                <Form submit={t('Remove network')} danger onSubmit={() => ask('networks.remove', { id })}>
                  <p>
                    {t('Your accounts and activity stay.')}{' '}
                    {connected > 0 &&
                      t('This disconnects {count, plural, one {# site} other {# sites}}.', {
                        count: connected,
                      })}
                  </p>
                </Form>
              )}
            </DialogButton>
          )}
        </div>
      </div>
      {node && <span className="mono">{node}</span>}
      <NodeHealth network={network} />
    </li>
  );
}

export function Networks(): ReactElement {
  return (
    <section className="stack tight" aria-label={t('Networks')}>
      <h2>{t('Networks')}</h2>
      <p className="muted">{t('The wallet uses no node but those that you set here.')}</p>
      <ul className="list">
        {useWallet().networks.map((network) => (
          <NetworkRow key={network.id} network={network} />
        ))}
      </ul>
      <div className="buttons">
        <DialogButton label={t('Add a network')} title={t('Add a network')}>
          {(close) => <NetworkForm close={close} />}
        </DialogButton>
      </div>
    </section>
  );
}
