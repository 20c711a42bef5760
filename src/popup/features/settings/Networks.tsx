import { type ReactElement, useCallback } from 'react';
import type { Network } from '../../../messages/views';
import type { NodeClient } from '../../../node/client';
import { MAINNET, TESTNET } from '../../../protocol/network';
import { notePrice } from '../../shared/node/note-price';
import { useNode } from '../../shared/node/use-node';
import { counted, formatCount } from '../../../ui/wording/words';
import { DialogButton } from '../../../ui/controls/Dialog';
import { Form } from '../../../ui/controls/Form';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { ask } from '../../shared/worker/ask';
import { useWallet } from '../../shared/worker/wallet-state';
import { NetworkForm } from './NetworkForm';

function NodeHealth({ network }: { network: Network }): ReactElement {
  const load = useCallback(
    async (client: NodeClient) => {
      const tip = await client.currentTip(Date.now());
      notePrice(network.id, await client.feePrice());
      return tip;
    },
    [network.id],
  );
  const health = useNode(network, load);
  if (health.state === 'failed')
    return (
      <Notice tone="warning" role="status">
        {health.message}
      </Notice>
    );
  return (
    <small role="status">
      {health.state === 'no-node' && 'No node. The wallet signs, but cannot check or send.'}
      {health.state === 'loading' && 'Asking the node…'}
      {health.state === 'ready' && `The node answers, at block ${formatCount(health.value.height)}.`}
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
          <DialogButton label={node ? 'Edit' : 'Set a node'} title={`Edit ${name}`}>
            {(close) => <NetworkForm network={network} close={close} />}
          </DialogButton>
          {id !== MAINNET && id !== TESTNET && (
            <DialogButton label="Remove" title={`Remove ${name}`}>
              {() => (
                <Form submit="Remove network" danger onSubmit={() => ask('networks.remove', { id })}>
                  <p>
                    Your accounts and activity stay.
                    {connected > 0 && ` This disconnects ${counted(connected, 'site')}.`}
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
    <section className="stack tight" aria-label="Networks">
      <h2>Networks</h2>
      <p className="muted">The wallet talks only to the nodes that you set here.</p>
      <ul className="list">
        {useWallet().networks.map((network) => (
          <NetworkRow key={network.id} network={network} />
        ))}
      </ul>
      <div className="buttons">
        <DialogButton label="Add a network" title="Add a network">
          {(close) => <NetworkForm close={close} />}
        </DialogButton>
      </div>
    </section>
  );
}
