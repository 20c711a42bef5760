import { lazy, type ReactElement, Suspense } from 'react';
import { DialogButton } from '../../../ui/controls/Dialog';
import { Loading } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';

export interface ExportLinksProps {
  /** Gives a batch's signed JSON texts. Revokes among them are left out. */
  load: () => Promise<readonly string[]>;
  /** True when all of them are known to be on the chain. */
  published?: boolean;
}

const ExportLinksDialog = lazy(async () => ({
  default: (await import('./ExportLinksDialog')).ExportLinksDialog,
}));

export function ExportLinksButton(props: ExportLinksProps): ReactElement {
  return (
    <DialogButton label={t('Export links')} title={t('Export links')}>
      {(close) => (
        <Suspense fallback={<Loading>{t('Loading…')}</Loading>}>
          <ExportLinksDialog {...props} onSaved={close} />
        </Suspense>
      )}
    </DialogButton>
  );
}
