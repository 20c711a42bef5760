import { type ReactNode, useEffect, useState } from 'react';
import { ActionButton } from '../../../ui/controls/Button';
import { Notice } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';
import { fetchPublished, missingFrom } from '../../shared/issuer/published';
import { inFullTab } from '../../shared/navigation';
import { ask } from '../../shared/worker/ask';
import { useSelection, useWallet } from '../../shared/worker/wallet-state';

/** Asks only the site that the user has written an issuer file for. */
export function IssuerFileBehind(): ReactNode {
  const { address } = useSelection();
  const site = useWallet().settings.issuerSites?.[address];
  const [behind, setBehind] = useState<{ address: string; count: number }>();
  useEffect(() => {
    if (site === undefined) return;
    Promise.all([fetchPublished(site, address), ask('issuer.contents', { address })]).then(
      ([published, own]) => setBehind({ address, count: missingFrom(published, own).withdrawals }),
      // The issuer file's own screen says why it cannot be read.
      () => undefined,
    );
  }, [site, address]);
  if (behind?.address !== address || behind.count === 0) return null;
  return (
    <Notice tone="warning" title={t('Your published issuer file is behind')}>
      <p>
        {t(
          'It lacks {count, plural, one {# withdrawal} other {# withdrawals}}, so those proofs can still show as active.',
          { count: behind.count },
        )}
      </p>
      <ActionButton className="link" action={() => inFullTab('issuer-file')}>
        {t('Write a new one')}
      </ActionButton>
    </Notice>
  );
}
