import type { ReactElement, ReactNode } from 'react';
import { Fault } from '../../ui/controls/Boundary';
import { useModule } from '../../ui/controls/use-module';
import type * as AfterModule from '../features/approval/AfterApproval';
import '../features/approval/approval.css';
import { RejectButton } from '../features/approval/Decision';
import { queueState, type ShownRequest } from '../features/approval/queue-state';
import { RequestHeader } from '../features/approval/RequestHeader';
import { TransactionsRequest } from '../features/approval/TransactionsRequest';
import { useLive } from '../shared/worker/live';
import { walletState } from '../shared/worker/wallet-state';
import { Gate } from './Gate';
import type * as RarerModule from './RarerRequest';

const loadAfter = (): Promise<typeof AfterModule> => import('../features/approval/AfterApproval');
const loadRarer = (): Promise<typeof RarerModule> => import('./RarerRequest');

function RequestScreen({ request }: { request: ShownRequest }): ReactNode {
  const { task } = request;
  const isCommon = task.kind === 'transactions' || task.kind === 'sponsor';
  const rarer = useModule(isCommon ? undefined : loadRarer);
  return isCommon ? (
    <TransactionsRequest request={request} task={task} />
  ) : (
    rarer && <rarer.RarerRequest request={request} />
  );
}

export function ApprovalWindow(): ReactNode {
  const { value: queue, error } = useLive(queueState);
  const hasNoWallet = useLive(walletState).value?.status === 'none';
  const after = useModule(queue && !queue.shown ? loadAfter : undefined);
  if (!queue) return error && <Fault message={error} />;
  const { shown, watched } = queue;
  // A set-up goes on without its request, or the page's reload would drop a phrase that is half copied.
  if (!shown && !hasNoWallet) return after && <after.AfterApproval entry={watched} />;

  const frame = (screen: ReactElement): ReactNode => (
    <>
      <main>{screen}</main>
      {shown && (
        <footer className="actions">
          <RejectButton id={shown.id} />
        </footer>
      )}
    </>
  );
  return (
    <>
      {shown && <RequestHeader request={shown} queue={queue} />}
      <Gate frame={frame} networkId={shown?.task.networkId}>
        {/* The key drops every tick, choice and focus of the request before. */}
        {shown && <RequestScreen key={shown.id} request={shown} />}
      </Gate>
    </>
  );
}
