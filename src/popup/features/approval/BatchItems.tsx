import type { ReactElement } from 'react';
import type { ItemReview } from '../../../review/review';
import { formatCount } from '../../../ui/wording/words';
import { actionOf, StatementLine } from '../../shared/transaction/StatementLine';
import { Button } from '../../../ui/controls/Button';
import { VirtualList } from '../../../ui/controls/VirtualList';

export function BatchItems({
  items,
  onOpen,
}: {
  items: readonly ItemReview[];
  onOpen: (index: number) => void;
}): ReactElement {
  return (
    <VirtualList label="Items" items={items} rowHeight={62}>
      {({ index, transaction, findings: [riskiest] }) => (
        <Button className="row" onClick={() => onOpen(index)}>
          <StatementLine statement={transaction} lead={`${formatCount(index + 1)}. ${actionOf(transaction)}`}>
            {riskiest && <span className={`badge tone-${riskiest.severity}`}>{riskiest.title}</span>}
          </StatementLine>
        </Button>
      )}
    </VirtualList>
  );
}
