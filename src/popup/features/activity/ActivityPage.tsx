import { type ReactElement, useMemo, useState } from 'react';
import { readSignedTransaction } from '../../../protocol/json-read';
import { senderOf } from '../../../protocol/transaction';
import type { ExportRecord } from '../../../spreadsheet/write';
import { ActionButton, Button } from '../../../ui/controls/Button';
import { Heading } from '../../../ui/controls/Heading';
import { Empty, ErrorNotice, Loading } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';
import { RECENT, recentActivity } from '../../shared/activity/activity-state';
import { EntryCard } from '../../shared/activity/EntryCard';
import { ExportButtons } from '../../shared/ExportButtons';
import { inFullTab } from '../../shared/navigation';
import { ask } from '../../shared/worker/ask';
import { live, useLive } from '../../shared/worker/live';

/** Oldest first, so that importing the file says the same things in the same order. */
async function allRecords(): Promise<ExportRecord[]> {
  const entries = (await ask('activity.list', {})).reverse();
  const perEntry = entries.map(async ({ id, origin, networkId, signedAt }) =>
    (await ask('activity.items', { id })).map((item): ExportRecord => {
      const { transaction } = readSignedTransaction(item.json);
      const { status } = item;
      const notes = {
        id: item.id,
        sender: senderOf(transaction),
        site: origin,
        network: networkId,
        status: status.state,
      };
      const height = status.state === 'confirmed' ? String(status.height) : '';
      return {
        statement: transaction,
        notes: { ...notes, height, signedAt: new Date(signedAt).toISOString() },
      };
    }),
  );
  return (await Promise.all(perEntry)).flat();
}

export function ActivityPage(): ReactElement {
  const [limit, setLimit] = useState(RECENT);
  const recent = useLive(recentActivity);
  const longer = useLive(
    useMemo(() => (limit === RECENT ? recentActivity : live(() => ask('activity.list', { limit }))), [limit]),
  );
  const entries = longer.value ?? recent.value;
  return (
    <>
      <Heading>{t('Activity')}</Heading>
      <div className="buttons">
        {entries?.some(({ count }) => count > 0) && (
          <ExportButtons name="lto-activity" records={allRecords} />
        )}
        <ActionButton className="small" action={() => inFullTab('inspector')}>
          {t('Inspect a transaction')}
        </ActionButton>
      </div>
      <ErrorNotice message={longer.error} />
      {!entries && !longer.error && <Loading>{t('Reading…')}</Loading>}
      {entries?.length === 0 && (
        <Empty title={t('Nothing is signed yet')}>
          {t('All that you sign shows here, with its site and its status.')}
        </Empty>
      )}
      {entries && entries.length > 0 && (
        <ul className="list" aria-label={t('Signed')}>
          {entries.map((entry) => (
            <EntryCard key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      {entries?.length === limit && <Button onClick={() => setLimit(limit * 2)}>{t('Show older')}</Button>}
    </>
  );
}
