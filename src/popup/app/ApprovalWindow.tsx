import type { ReactElement, ReactNode } from 'react';
import { Fault } from '../../ui/controls/Boundary';
import { AfterApproval } from '../features/approval/AfterApproval';
import '../features/approval/approval.css';
import { ConnectRequest } from '../features/approval/ConnectRequest';
import { RejectButton } from '../features/approval/Decision';
import { queueState, type ShownRequest } from '../features/approval/queue-state';
import { RequestHeader } from '../features/approval/RequestHeader';
import { SignInRequest } from '../features/approval/SignInRequest';
import { TransactionsRequest } from '../features/approval/TransactionsRequest';
import { useLive } from '../shared/worker/live';
import { Gate } from './Gate';

function Request({ request }: { request: ShownRequest }): ReactElement {
  const { task } = request;
  if (task.kind === 'connect') return <ConnectRequest request={request} task={task} />;
  if (task.kind === 'types') return <></>;
  if (task.kind === 'sign-in') return <SignInRequest request={request} task={task} />;
  return <TransactionsRequest request={request} task={task} />;
}

export function ApprovalWindow(): ReactNode {
  const { value: queue, error } = useLive(queueState);
  if (!queue) return error && <Fault message={error} />;
  const { shown, watched } = queue;
  if (!shown) return <AfterApproval entry={watched} />;

  const frame = (screen: ReactElement): ReactNode => (
    <>
      <main>{screen}</main>
      <footer className="actions">
        <RejectButton id={shown.id} />
      </footer>
    </>
  );
  return (
    <>
      <RequestHeader request={shown} queue={queue} />
      <Gate frame={frame} networkId={shown.task.networkId}>
        {/* The key drops every tick, choice and focus of the request before. */}
        <Request key={shown.id} request={shown} />
      </Gate>
    </>
  );
}
