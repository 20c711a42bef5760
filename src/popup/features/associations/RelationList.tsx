import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { WalletState } from '../../../messages/views';
import { ISSUE, REVOKE } from '../../../protocol/transaction';
import type { ExportRecord } from '../../../spreadsheet/write';
import { Button } from '../../../ui/controls/Button';
import { Checkbox } from '../../../ui/controls/fields';
import { Empty, Loading, Notice } from '../../../ui/controls/Notice';
import { VirtualList } from '../../../ui/controls/VirtualList';
import { typeName } from '../../../ui/transaction/naming';
import { StatementLine } from '../../../ui/transaction/StatementLine';
import { t } from '../../../ui/wording/translate';
import { counted, formatCount } from '../../../ui/wording/words';
import { ExportButtons } from '../../shared/ExportButtons';
import { namedAddresses, namingOf } from '../../shared/names/naming';
import { SubmissionNotice } from '../../shared/submission/SubmissionNotice';
import { useSubmission } from '../../shared/submission/use-submission';
import { useSelection, useWallet } from '../../shared/worker/wallet-state';
import { RelationActions } from './RelationActions';
import { RelationDialog } from './RelationDialog';
import { type ListView, RelationFilters } from './RelationFilters';
import { endedRelations, filterRelations, prepareSearch, type Relation } from './relations';
import { StandingBadge } from './StandingBadge';
import { type Relations, useHistory } from './use-chain';

function exportRecord(wallet: WalletState, relation: Relation): ExportRecord {
  const { sender, recipient, associationType, direction, standing, timestamp } = relation;
  const names = namedAddresses(wallet);
  return {
    // Importing the file must not bring back what was revoked.
    statement: standing === 'revoked' ? { ...relation, type: REVOKE } : { ...relation, type: ISSUE },
    notes: {
      direction,
      sender,
      senderName: names.get(sender),
      recipientName: names.get(recipient),
      typeName: typeName(namingOf(wallet), wallet.settings.networkId ?? 'L', associationType),
      since: new Date(Number(timestamp)).toJSON(),
    },
  };
}

interface Props {
  relations: Relations;
  view: ListView;
  onView: (view: ListView) => void;
  revision: string;
}

export function RelationList({ relations, view, onView, revision }: Props): ReactElement {
  const wallet = useWallet();
  const { address } = useSelection();
  const submission = useSubmission();
  const [open, setOpen] = useState<Relation>();
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const { direction } = view;
  const showsEnded = view.standing === 'ended';
  const history = useHistory(showsEnded || open !== undefined, revision);

  const events = showsEnded ? history.value?.events : undefined;
  const candidates = useMemo(
    () =>
      events
        ? endedRelations(events, relations[direction], address, direction, Date.now())
        : relations[direction],
    [events, relations, address, direction],
  );
  const shown = useMemo(() => {
    const names = namedAddresses(wallet);
    return filterRelations(
      candidates,
      view,
      ({ other, associationType }) =>
        `${names.get(other) ?? ''}\n${typeName(namingOf(wallet), wallet.settings.networkId ?? 'L', associationType) ?? ''}`,
    );
  }, [candidates, view, wallet]);

  useEffect(() => prepareSearch(candidates), [candidates]);

  const selectable = direction === 'outgoing' && !showsEnded;
  // Only what is in the list counts, so a filter never hides something that would be revoked.
  const selected = selectable && ticked.size > 0 ? shown.filter(({ key }) => ticked.has(key)) : [];
  const toggle = (key: string): void =>
    setTicked(new Set(ticked.has(key) ? [...ticked].filter((other) => other !== key) : [...ticked, key]));

  return (
    <>
      <RelationFilters relations={relations} candidates={candidates} view={view} onView={onView} />
      <SubmissionNotice submission={submission} />
      {showsEnded && history.state === 'failed' && (
        <Notice tone="warning" role="alert" title={t('The history could not be read')}>
          {history.message}
        </Notice>
      )}
      {showsEnded && history.state === 'loading' && <Loading>{t('Reading the history…')}</Loading>}
      {showsEnded && history.value?.complete === false && (
        <Notice tone="info">{t('Only the latest 50,000 transactions were read.')}</Notice>
      )}
      {shown.length > 0 && (
        <>
          <div className="spread">
            {selectable ? (
              <Checkbox
                checked={selected.length === shown.length}
                onChange={(all) => setTicked(new Set(all ? shown.map(({ key }) => key) : []))}
              >
                {selected.length > 0
                  ? `${formatCount(selected.length)} of ${formatCount(shown.length)} selected`
                  : `Select all ${formatCount(shown.length)}`}
              </Checkbox>
            ) : (
              <span>{counted(shown.length, 'association')}</span>
            )}
            <div className="buttons">
              {selected.length > 0 ? (
                <RelationActions relations={selected} submit={submission.submit} />
              ) : (
                <ExportButtons
                  name={`lto-${direction}-associations`}
                  records={() => shown.map((relation) => exportRecord(wallet, relation))}
                />
              )}
            </div>
          </div>
          <VirtualList
            key={Object.values(view).join()}
            label={t('Associations')}
            items={shown}
            rowHeight={66}
          >
            {(relation) => (
              <div className="relation-row">
                {selectable && (
                  <label>
                    <input
                      type="checkbox"
                      aria-label={t('Select type {associationType} with {other}', {
                        associationType: String(relation.associationType),
                        other: relation.other,
                      })}
                      checked={ticked.has(relation.key)}
                      onChange={() => toggle(relation.key)}
                    />
                  </label>
                )}
                <Button className="row" onClick={() => setOpen(relation)}>
                  <StatementLine statement={relation} address={relation.other}>
                    <StandingBadge standing={relation.standing} />
                  </StatementLine>
                </Button>
              </div>
            )}
          </VirtualList>
        </>
      )}
      {shown.length === 0 && (!showsEnded || history.value) && (
        <Empty
          title={
            relations[direction].length === 0 && !showsEnded
              ? t('No {direction} associations', { direction })
              : t('None matches')
          }
        >
          {direction === 'outgoing'
            ? t('These are what this account has said about others.')
            : t('These are what others have said about this account.')}
        </Empty>
      )}
      {open && (
        <RelationDialog
          relation={open}
          history={history}
          submit={(requests) => submission.submit(requests).then(() => setOpen(undefined))}
          onClose={() => setOpen(undefined)}
        />
      )}
    </>
  );
}
