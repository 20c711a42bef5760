import type { ReactElement } from 'react';
import { escapedText } from '../../ui/wording/escapes';
import { IconButton } from '../../ui/controls/Icon';
import { ask } from '../shared/worker/ask';
import { useSelection, useWallet } from '../shared/worker/wallet-state';
import { isToolbarPage, openFullTab } from '../shared/navigation';

export function TopBar({ route }: { route: string }): ReactElement {
  const { accounts, networks } = useWallet();
  const { account, network } = useSelection();
  return (
    <header className="top-bar">
      <span className="brand">
        <img src="/icons/48.png" alt="" width={26} height={26} />
        <span>Liaison</span>
      </span>
      <select
        aria-label="Account shown"
        value={account.publicKey}
        onChange={({ target }) => void ask('settings.select', { account: target.value })}
      >
        {accounts.map(({ publicKey, name }) => (
          <option key={publicKey} value={publicKey}>
            {escapedText(name)}
          </option>
        ))}
      </select>
      <select
        aria-label="Network shown"
        value={network.id}
        onChange={({ target }) => void ask('settings.select', { networkId: target.value })}
      >
        {networks.map(({ id, name }) => (
          <option key={id} value={id}>
            {escapedText(name)}
          </option>
        ))}
      </select>
      {isToolbarPage() && (
        <IconButton icon="expand" label="Open in a tab" onClick={() => void openFullTab(route)} />
      )}
      <IconButton icon="lock" label="Lock" onClick={() => void ask('vault.lock', {})} />
    </header>
  );
}
