import { type ReactElement, useState } from 'react';
import type { Inspection } from '../../../review/inspect';
import { ActionButton, Button } from '../../../ui/controls/Button';
import { Dialog } from '../../../ui/controls/Dialog';
import { Notice } from '../../../ui/controls/Notice';
import { SafeMessage } from '../../../ui/controls/SafeText';
import { VirtualList } from '../../../ui/controls/VirtualList';
import { SignedFields } from '../../../ui/transaction/SignedFields';
import { actionOf, StatementLine } from '../../../ui/transaction/StatementLine';
import { t } from '../../../ui/wording/translate';
import { formatCount } from '../../../ui/wording/words';
import { recentActivity } from '../../shared/activity/activity-state';
import { EntryCard } from '../../shared/activity/EntryCard';
import { ask } from '../../shared/worker/ask';
import { useLive } from '../../shared/worker/live';

export function Verdict({ inspection: { problems, proofs } }: { inspection: Inspection }): ReactElement {
  if (problems.length === 0) {
    return (
      <Notice tone="good" role="status" title={t('Valid: its id and proofs hold')}>
        {t('That says who signed it, and not whether it is on the chain.')}
      </Notice>
    );
  }
  return (
    <Notice
      tone={proofs.length === 0 ? 'unknown' : 'serious'}
      role="alert"
      title={proofs.length === 0 ? t('Not signed') : t('Not valid')}
    >
      {problems.map((problem) => (
        <p key={problem.source}>
          <SafeMessage message={problem} />
        </p>
      ))}
    </Notice>
  );
}

function Broadcast({ transactions }: { transactions: string[] }): ReactElement {
  const [entryId, setEntryId] = useState<string>();
  const entry = useLive(recentActivity).value?.find(({ id }) => id === entryId);
  if (entry) {
    return (
      <ul className="list">
        <EntryCard entry={entry} />
      </ul>
    );
  }
  return (
    <ActionButton
      disabled={entryId !== undefined}
      action={() => ask('activity.relay', { transactions }).then(setEntryId)}
    >
      {transactions.length === 1
        ? t('Broadcast')
        : t('Broadcast all {count}', { count: formatCount(transactions.length) })}
    </ActionButton>
  );
}

export function InspectionResult({ inspections }: { inspections: Inspection[] }): ReactElement {
  const [open, setOpen] = useState<Inspection>();
  const valid = inspections.flatMap(({ json }) => json ?? []);
  const invalid = inspections.length - valid.length;
  const broadcast = invalid === 0 && <Broadcast transactions={valid} />;
  const [first, second] = inspections;

  if (first && !second) {
    return (
      <>
        <Verdict inspection={first} />
        {broadcast}
        <SignedFields id={first.id} signed={first} />
      </>
    );
  }
  return (
    <>
      <Notice
        tone={invalid > 0 ? 'serious' : 'good'}
        role="status"
        title={
          invalid > 0
            ? t('{invalid} of {length} not valid', {
                invalid: formatCount(invalid),
                length: formatCount(inspections.length),
              })
            : t('All {count, plural, other {# transactions}} are valid', { count: valid.length })
        }
      />
      {broadcast}
      <VirtualList
        label={t('Transactions')}
        items={[...inspections.entries()].sort(([, a], [, b]) => Number(!b.json) - Number(!a.json))}
        rowHeight={62}
      >
        {([index, inspection]) => (
          <Button className="row" onClick={() => setOpen(inspection)}>
            <StatementLine
              statement={inspection.transaction}
              lead={`${formatCount(index + 1)}. ${actionOf(inspection.transaction)}`}
            >
              {!inspection.json && <span className="badge tone-serious">{t('Not valid')}</span>}
            </StatementLine>
          </Button>
        )}
      </VirtualList>
      {open && (
        <Dialog title={t('Transaction')} onClose={() => setOpen(undefined)}>
          <Verdict inspection={open} />
          <SignedFields id={open.id} signed={open} />
        </Dialog>
      )}
    </>
  );
}
