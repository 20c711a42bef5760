import type { ReactElement } from 'react';
import type { TypesTask } from '../../../messages/views';
import { findDescription } from '../../../protocol/description';
import { Heading } from '../../../ui/controls/Heading';
import { Notice } from '../../../ui/controls/Notice';
import { DescriptionDetails } from '../../../ui/transaction/DescriptionDetails';
import { t } from '../../../ui/wording/translate';
import { ask } from '../../shared/worker/ask';
import { useWallet } from '../../shared/worker/wallet-state';
import { Decision } from './Decision';
import type { ShownRequest } from './queue-state';

export function TypesRequest({
  request: { id },
  task: { networkId, descriptions },
}: {
  request: ShownRequest;
  task: TypesTask;
}): ReactElement {
  const { types } = useWallet().names;
  const replaced = descriptions.map(({ associationType }) =>
    findDescription(types, networkId, associationType),
  );
  const count = replaced.filter(Boolean).length;
  return (
    <>
      <main className="stack" tabIndex={0}>
        <div>
          <Heading>
            {t('Save this site’s words for {count, plural, one {# type} other {# types}} of association', {
              count: descriptions.length,
            })}
          </Heading>
          <p className="muted follows">
            {t(
              'They label later requests, and the wallet always says whose words they are. Nothing is signed, and nobody checks that they are true.',
            )}
          </p>
        </div>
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
                  <h3 className="caption">{t('Suggested')}</h3>
                </>
              )}
              <DescriptionDetails description={description} />
            </section>
          );
        })}
      </main>
      <Decision id={id} label={t('Save')} approve={() => ask('queue.saveTypes', { id })} />
    </>
  );
}
