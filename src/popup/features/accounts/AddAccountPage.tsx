import type { ReactElement } from 'react';
import type { Additions } from './import/additions';
import { ImportAccounts } from './import/ImportAccounts';
import { goTo } from '../../shared/navigation';
import { ask } from '../../shared/worker/ask';
import { useSelection } from '../../shared/worker/wallet-state';
import { CreatePhrase } from './CreatePhrase';

export function AddAccountPage({ way }: { way: 'create' | 'import' }): ReactElement {
  const Accounts = way === 'create' ? CreatePhrase : ImportAccounts;
  const leave = (): void => goTo('accounts');
  const add = (additions: Additions): Promise<void> => ask('accounts.add', additions).then(leave);
  return (
    <div className="form-width">
      <Accounts networkId={useSelection().network.id} onBack={leave} onDone={add} />
    </div>
  );
}
