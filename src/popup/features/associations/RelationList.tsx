import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { networkOf } from '../../../protocol/address';
import { ISSUE, REVOKE } from '../../../protocol/transaction';
import type { ExportRecord } from '../../../spreadsheet/write';
import { Checkbox } from '../../../ui/controls/Checkbox';
import { Empty } from '../../../ui/controls/Notice';
import { type Naming, typeName, useNaming } from '../../../ui/transaction/naming';
import { t } from '../../../ui/wording/translate';
import { formatCount } from '../../../ui/wording/words';
import { ExportButtons } from '../../shared/ExportButtons';
import { isToolbarPage } from '../../shared/navigation';
import type { NodeQuery } from '../../shared/node/use-node';
import { isActive, type Relation } from '../../shared/relations/relations';
import { SubmissionNotice } from '../../shared/submission/SubmissionNotice';
import { revealerOf, useOpenings } from '../../shared/submission/use-openings';
import { useSubmission } from '../../shared/submission/use-submission';
import { useSelection } from '../../shared/worker/wallet-state';
import { filterRelations, prepareSearch, shownWords } from './filter';
import { Gaps } from './Gaps';
import { RelationActions } from './RelationActions';
import { RelationCards } from './RelationCards';
import { RelationDialog } from './RelationDialog';
import { type ListView, RelationFilters } from './RelationFilters';
import { columnsFor, sortedBy, type Sorting } from './table/columns';
import { RelationTable, type RowsProps } from './table/RelationTable';
import type { Past, Relations } from './use-relations';

function exportRecord(naming: Naming, relation: Relation): ExportRecord {
  const { sender, recipient, associationType, direction, standing, timestamp } = relation;
  return {
    // Importing the file must not bring back what was revoked.
    statement: standing === 'revoked' ? { ...relation, type: REVOKE } : { ...relation, type: ISSUE },
    notes: {
      direction,
      sender,
      senderName: naming.address(sender),
      recipientName: naming.address(recipient),
      typeName: typeName(naming, networkOf(sender), associationType),
      since: new Date(Number(timestamp)).toJSON(),
    },
  };
}

function NoRows({ view, isEmpty }: { view: ListView; isEmpty: boolean }): ReactElement {
  const isOutgoing = view.direction === 'outgoing';
  const none = isOutgoing ? t('No outgoing associations') : t('No incoming associations');
  return (
    <Empty
      title={view.standing === 'ended' && isEmpty ? t('None is known') : isEmpty ? none : t('None matches')}
    >
      {isOutgoing
        ? t('These are what this account has said about others.')
        : t('These are what others have said about this account.')}
    </Empty>
  );
}

interface Props {
  relations: Relations;
  /** Absent when no node answers. */
  past?: NodeQuery<Past>;
  view: ListView;
  onView: (view: ListView) => void;
}

export function RelationList({ relations, past, view, onView }: Props): ReactElement {
  const naming = useNaming();
  const { network } = useSelection();
  const submission = useSubmission();
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [sorting, setSorting] = useState<Sorting>();
  const { direction, search, type, standing, openKey } = view;
  const showsEnded = standing === 'ended';
  const candidates = relations[direction];
  const open = candidates.find(({ key }) => key === openKey);
  const opener = useOpenings(candidates);
  const reveal = useMemo(() => revealerOf(opener), [opener]);

  const columns = useMemo(
    () =>
      columnsFor(
        type === ''
          ? candidates
          : candidates.filter(({ associationType }) => String(associationType) === type),
        naming,
        network.id,
        reveal,
      ),
    [candidates, type, naming, network.id, reveal],
  );
  const sorted = useMemo(() => {
    const column = columns.find(({ id }) => id === sorting?.id);
    return column && sorting ? sortedBy(candidates, column, sorting.descending) : candidates;
  }, [candidates, columns, sorting]);
  const wordsOf = useMemo(() => shownWords(naming, network.id, reveal), [naming, network.id, reveal]);
  const shown = useMemo(() => {
    const found = filterRelations(sorted, { search, type, standing }, wordsOf);
    return standing === 'expiring' && !sorting ? found.sort((a, b) => Number(a.expires - b.expires)) : found;
  }, [sorted, sorting, search, type, standing, wordsOf]);
  useEffect(() => prepareSearch(candidates, wordsOf), [candidates, wordsOf]);

  const isSelectable = direction === 'outgoing' && !showsEnded;
  // Only what is in the list counts, so a filter never hides something that would be revoked.
  const selected = isSelectable && ticked.size > 0 ? shown.filter(({ key }) => ticked.has(key)) : [];
  const toggle = (key: string): void =>
    setTicked(new Set(ticked.has(key) ? [...ticked].filter((other) => other !== key) : [...ticked, key]));
  const rows: RowsProps = {
    relations: shown,
    onOpen: ({ key }) => onView({ ...view, openKey: key }),
    selection: isSelectable ? { has: (key) => ticked.has(key), toggle } : undefined,
  };
  const close = (): void => onView({ ...view, openKey: undefined });
  const listKey = [direction, search, type, standing].join();

  return (
    <>
      <RelationFilters relations={relations} view={view} onView={onView} />
      <SubmissionNotice submission={submission} />
      {past && (showsEnded || direction === 'incoming') && (
        <Gaps past={past} about={showsEnded ? 'past' : 'incoming'} />
      )}
      {shown.length === 0 ? (
        <NoRows view={view} isEmpty={candidates.every((relation) => isActive(relation) === showsEnded)} />
      ) : (
        <>
          <div className="spread">
            {isSelectable ? (
              <Checkbox
                checked={selected.length === shown.length}
                onChange={(all) => setTicked(new Set(all ? shown.map(({ key }) => key) : []))}
              >
                {selected.length > 0
                  ? t('{selected} of {count} selected', {
                      selected: formatCount(selected.length),
                      count: formatCount(shown.length),
                    })
                  : t('Select all {count}', { count: formatCount(shown.length) })}
              </Checkbox>
            ) : (
              <span>
                {t('{count, plural, one {# association} other {# associations}}', { count: shown.length })}
              </span>
            )}
            <div className="buttons">
              {selected.length > 0 ? (
                <RelationActions relations={selected} submit={submission.submit} />
              ) : (
                <ExportButtons
                  name={`lto-${direction}-associations`}
                  records={() => shown.map((relation) => exportRecord(naming, relation))}
                />
              )}
            </div>
          </div>
          {isToolbarPage() ? (
            <RelationCards key={listKey} {...rows} />
          ) : (
            <RelationTable key={listKey} {...rows} columns={columns} sorting={sorting} onSort={setSorting} />
          )}
        </>
      )}
      {open && (
        <RelationDialog
          relation={open}
          relations={relations}
          past={past}
          opener={opener}
          submission={submission}
          onClose={close}
        />
      )}
    </>
  );
}
