import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../protocol/errors';
import { Dialog } from './Dialog';
import { ErrorNotice } from './Notice';

/** Announces a failure that has no place of its own on screen, such as that of Lock or Reject. */
export function UncaughtFailure(): ReactNode {
  const [message, setMessage] = useState<string>();
  useEffect(() => {
    const show = (event: PromiseRejectionEvent): void => {
      event.preventDefault();
      setMessage(messageOf(event.reason));
    };
    addEventListener('unhandledrejection', show);
    return () => removeEventListener('unhandledrejection', show);
  }, []);
  return (
    message && (
      <Dialog title="That did not work" onClose={() => setMessage(undefined)}>
        <ErrorNotice message={message} />
      </Dialog>
    )
  );
}
