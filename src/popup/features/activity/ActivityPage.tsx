import { type ReactElement, useState } from 'react';
import { ActionButton, Button } from '../../../ui/controls/Button';
import { Heading } from '../../../ui/controls/Heading';
import { Empty, ErrorNotice, Loading } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';
import { RECENT } from '../../shared/activity/activity-state';
import { EntryCard } from '../../shared/activity/EntryCard';
import { inFullTab } from '../../shared/navigation';
import { ask } from '../../shared/worker/ask';
import { live, useLive } from '../../shared/worker/live';
import { Storage } from './Storage';

/** Entries are small: their transactions are read only when one is opened. */
const allActivity = live(() => ask('activity.list', {}));

export function ActivityPage(): ReactElement {
  const [limit, setLimit] = useState(RECENT);
  const { value: entries, error } = useLive(allActivity);
  return (
    <>
      <Heading>{t('Activity')}</Heading>
      <div className="buttons">
        <ActionButton className="small" action={() => inFullTab('inspector')}>
          {t('Inspect a transaction')}
        </ActionButton>
        {entries && entries.length > 0 && <Storage entries={entries} />}
      </div>
      <ErrorNotice message={error} />
      {!entries && !error && <Loading>{t('Reading…')}</Loading>}
      {entries?.length === 0 && (
        <Empty title={t('Nothing is signed yet')}>
          {t('All that you sign shows here, with its site and its status.')}
        </Empty>
      )}
      {entries && entries.length > 0 && (
        <ul className="list" aria-label={t('Signed')}>
          {entries.slice(0, limit).map((entry) => (
            <EntryCard key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      {entries && entries.length > limit && (
        <Button onClick={() => setLimit(limit * 2)}>{t('Show older')}</Button>
      )}
    </>
  );
}
