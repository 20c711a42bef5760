import type { ReactElement } from 'react';
import { IconButton } from '../../ui/controls/Icon';
import { escapedText } from '../../ui/wording/escapes';
import { t } from '../../ui/wording/translate';
import { isToolbarPage, openFullTab } from '../shared/navigation';
import { ask } from '../shared/worker/ask';
import { useSelection, useWallet } from '../shared/worker/wallet-state';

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
        aria-label={t('Account shown')}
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
        aria-label={t('Network shown')}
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
        <IconButton icon="expand" label={t('Open in a tab')} onClick={() => void openFullTab(route)} />
      )}
      <IconButton icon="lock" label={t('Lock')} onClick={() => void ask('vault.lock', {})} />
    </header>
  );
}
