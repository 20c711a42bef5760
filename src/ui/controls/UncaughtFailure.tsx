import { type ReactNode, useEffect, useState } from 'react';
import { errorText, t } from '../wording/translate';
import { Dialog } from './Dialog';
import { ErrorNotice } from './Notice';

/** Announces a failure that has no place of its own on screen, such as that of Lock or Reject. */
export function UncaughtFailure(): ReactNode {
  const [message, setMessage] = useState<string>();
  useEffect(() => {
    const show = (event: PromiseRejectionEvent): void => {
      event.preventDefault();
      setMessage(errorText(event.reason));
    };
    addEventListener('unhandledrejection', show);
    return () => removeEventListener('unhandledrejection', show);
  }, []);
  return (
    message && (
      <Dialog title={t('That did not work')} onClose={() => setMessage(undefined)}>
        <ErrorNotice message={message} />
      </Dialog>
    )
  );
}
