import type { ReactElement } from 'react';
import type { SiteRef } from '../../../messages/views';
import { Button } from '../../../ui/controls/Button';
import { Dialog } from '../../../ui/controls/Dialog';
import { Form } from '../../../ui/controls/Form';
import { rich, t } from '../../../ui/wording/translate';
import { ask } from '../../shared/worker/ask';

export function BlockDialog({ site, onClose }: { site: SiteRef; onClose: () => void }): ReactElement {
  return (
    <Dialog title={t('Block this site?')} onClose={onClose}>
      <Form
        submit={t('Block')}
        danger
        secondary={<Button onClick={onClose}>{t('Cancel')}</Button>}
        onSubmit={() => ask('sites.block', site).then(onClose)}
      >
        <p>
          {rich(
            '{origin} is disconnected, its requests are rejected, and it can no longer open this window. You can unblock it on the wallet’s home screen.',
            { origin: <strong>{site.origin}</strong> },
          )}
        </p>
      </Form>
    </Dialog>
  );
}
