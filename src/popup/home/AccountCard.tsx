import { type ReactElement, useCallback, useState } from 'react';
import { encode } from 'uqr';
import type { NodeClient } from '../../node/client';
import { formatLto } from '../../protocol/fees';
import { currentTip } from '../../review/facts';
import { RevealButton } from '../accounts/RevealButton';
import { useConfirmedCount } from '../activity/activity-state';
import { useNode } from '../chain/use-node';
import { Button } from '../ui/Button';
import { CopyButton } from '../ui/CopyButton';
import { Dialog } from '../ui/Dialog';
import { Heading } from '../ui/Heading';
import { SafeText } from '../ui/SafeText';
import { useSelection } from '../worker/wallet-state';

function QrCode({ text }: { text: string }): ReactElement {
  const { size, data } = encode(text, { border: 4, ecc: 'M' });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  // Dark on white in both themes, as scanners expect.
  return (
    <svg className="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="The address as a QR code">
      <rect width={size} height={size} fill="#fff" />
      <path d={modules} fill="#000" />
    </svg>
  );
}

function Balance(): ReactElement {
  const { network, address } = useSelection();
  const load = useCallback(
    (client: NodeClient) => currentTip(client, Date.now()).then(() => client.availableBalance(address)),
    [address],
  );
  const balance = useNode(network, load, useConfirmedCount());
  if (balance.state === 'ready') return <p className="balance">{formatLto(balance.value)}</p>;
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
  const [showsCode, setShowsCode] = useState(false);
  return (
    <section className="card stack tight">
      <Heading>
        <SafeText text={account.name} />
      </Heading>
      <p className="mono">{address}</p>
      <Balance />
      <div className="buttons">
        <CopyButton label="Copy address" text={address} />
        <Button className="small" onClick={() => setShowsCode(true)}>
          QR code
        </Button>
        <RevealButton account={account} />
      </div>
      {showsCode && (
        <Dialog title="Your address" onClose={() => setShowsCode(false)}>
          <QrCode text={address} />
          <p className="mono centered">{address}</p>
        </Dialog>
      )}
    </section>
  );
}
