import type { ReactElement } from 'react';
import type { TypesTask } from '../../../messages/views';
import { Heading } from '../../../ui/controls/Heading';
import { t } from '../../../ui/wording/translate';
import { DescriptionChanges } from '../../shared/names/DescriptionChanges';
import { ask } from '../../shared/worker/ask';
import { Decision } from './Decision';
import type { ShownRequest } from './queue-state';

export function TypesRequest({
  request: { id },
  task: { networkId, descriptions },
}: {
  request: ShownRequest;
  task: TypesTask;
}): ReactElement {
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
        <DescriptionChanges descriptions={descriptions} networkId={networkId} />
      </main>
      <Decision id={id} label={t('Save')} approve={() => ask('queue.saveTypes', { id })} />
    </>
  );
}
