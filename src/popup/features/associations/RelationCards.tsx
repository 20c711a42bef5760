import type { ReactElement } from 'react';
import { Button } from '../../../ui/controls/Button';
import { VirtualList } from '../../../ui/controls/VirtualList';
import { StatementLine } from '../../../ui/transaction/StatementLine';
import { t } from '../../../ui/wording/translate';
import { StandingBadge } from './StandingBadge';
import { type RowsProps, selectLabel } from './table/RelationTable';

/** The rows of the toolbar's popup, which is too narrow for the table. */
export function RelationCards({ relations, onOpen, selection }: RowsProps): ReactElement {
  return (
    <VirtualList label={t('Associations')} items={relations} rowHeight={66}>
      {(relation) => (
        <div className="relation-row">
          {selection && (
            <label>
              <input
                type="checkbox"
                aria-label={selectLabel(relation)}
                checked={selection.has(relation.key)}
                onChange={() => selection.toggle(relation.key)}
              />
            </label>
          )}
          <Button className="row" onClick={() => onOpen(relation)}>
            <StatementLine statement={relation} address={relation.other}>
              <StandingBadge standing={relation.standing} />
            </StatementLine>
          </Button>
        </div>
      )}
    </VirtualList>
  );
}
