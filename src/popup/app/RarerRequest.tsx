import type { ReactNode } from 'react';
import { ConnectRequest } from '../features/approval/ConnectRequest';
import { IssuerFileRequest } from '../features/approval/IssuerFileRequest';
import type { ShownRequest } from '../features/approval/queue-state';
import { SignInRequest } from '../features/approval/SignInRequest';
import { TypesRequest } from '../features/approval/TypesRequest';

export function RarerRequest({ request }: { request: ShownRequest }): ReactNode {
  const { task } = request;
  if (task.kind === 'connect') return <ConnectRequest request={request} task={task} />;
  if (task.kind === 'types') return <TypesRequest request={request} task={task} />;
  if (task.kind === 'issuer-file') return <IssuerFileRequest request={request} />;
  return <SignInRequest request={request} task={task} />;
}
