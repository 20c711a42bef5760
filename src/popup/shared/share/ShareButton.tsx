import { lazy, type ReactElement, Suspense } from 'react';
import { DialogButton } from '../../../ui/controls/Dialog';
import { Loading } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';

export interface ShareProps {
  /** Gives the signed issue's JSON text, or undefined when it is not to be had. */
  load: () => Promise<string | undefined>;
  /** Undefined when that is not known. */
  published?: boolean;
}

// The signature check and the QR encoder load only when somebody shares.
const ShareDialog = lazy(async () => ({ default: (await import('./ShareDialog')).ShareDialog }));

export function ShareButton(props: ShareProps): ReactElement {
  return (
    <DialogButton label={t('Share')} title={t('Share a proof')}>
      {() => (
        <Suspense fallback={<Loading>{t('Loading…')}</Loading>}>
          <ShareDialog {...props} />
        </Suspense>
      )}
    </DialogButton>
  );
}
