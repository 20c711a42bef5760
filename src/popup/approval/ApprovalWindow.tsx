import type { ReactElement, ReactNode } from 'react';
import { Gate } from '../access/Gate';
import { SendingProgress } from '../activity/SendingProgress';
import { Fault } from '../ui/Boundary';
import { Heading } from '../ui/Heading';
import { useLive } from '../worker/live';
import './approval.css';
import { ConnectRequest } from './ConnectRequest';
import { RejectButton } from './Decision';
import { queueState, type ShownRequest } from './queue-state';
import { RequestHeader } from './RequestHeader';
import { SignInRequest } from './SignInRequest';
import { TransactionsRequest } from './TransactionsRequest';

function Request({ request }: { request: ShownRequest }): ReactElement {
  const { task } = request;
  if (task.kind === 'connect') return <ConnectRequest request={request} task={task} />;
  if (task.kind === 'sign-in') return <SignInRequest request={request} task={task} />;
  return <TransactionsRequest request={request} task={task} />;
}

export function ApprovalWindow(): ReactNode {
  const { value: queue, error } = useLive(queueState);
  if (!queue) return error && <Fault message={error} />;
  const { shown, sending } = queue;

  if (!shown) {
    return (
      <main className="stack">
        <Heading>{sending ? 'Sending to the node' : 'No request is waiting'}</Heading>
        {sending && <SendingProgress entry={sending} />}
        <p className="muted">
          You can close this window.
          {sending && " The sending goes on, and the wallet's activity has each result."}
        </p>
      </main>
    );
  }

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
