import type { ReactElement } from 'react';
import { Heading } from '../../ui/controls/Heading';
import { Notice } from '../../ui/controls/Notice';
import { t } from '../../ui/wording/translate';

export function StaleWorker(): ReactElement {
  return (
    <main className="narrow stack">
      <Heading>{t('Liaison is only partly updated')}</Heading>
      <Notice tone="warning" role="alert">
        {t('Your browser still runs a part of another version. Your wallet was left as it is.')}
      </Notice>
      <p>
        {t(
          'Put all files of one version in Liaison’s folder, then reload Liaison on the browser’s extensions page. Do not remove it: that deletes your keys.',
        )}
      </p>
    </main>
  );
}
