import type { ReactElement } from 'react';
import { type Description, findDescription } from '../../../protocol/description';
import { Notice } from '../../../ui/controls/Notice';
import { DescriptionDetails } from '../../../ui/transaction/DescriptionDetails';
import { t } from '../../../ui/wording/translate';
import { useWallet } from '../worker/wallet-state';

/** Descriptions that are about to be saved, each beside the one that it would replace. */
export function DescriptionChanges({
  descriptions,
  networkId,
}: {
  descriptions: readonly Description[];
  networkId: string;
}): ReactElement {
  const { types } = useWallet().names;
  const replaced = descriptions.map(({ associationType }) =>
    findDescription(types, networkId, associationType),
  );
  const count = replaced.filter(Boolean).length;
  return (
    <>
      {count > 0 && (
        <Notice
          tone="warning"
          role="alert"
          title={t(
            'This replaces {count, plural, one {# description} other {# descriptions}} that you have',
            { count },
          )}
        />
      )}
      {descriptions.map((description, index) => {
        const saved = replaced[index];
        return (
          <section key={description.associationType} className="stack tight">
            <h2>{t('Type {number}', { number: description.associationType })}</h2>
            {saved && (
              <>
                <h3 className="caption">
                  {saved.site ? t('Now, named by {site}', { site: saved.site }) : t('Now, named by you')}
                </h3>
                <DescriptionDetails description={saved} />
                <h3 className="caption">{t('In its place')}</h3>
              </>
            )}
            <DescriptionDetails description={description} />
          </section>
        );
      })}
    </>
  );
}
