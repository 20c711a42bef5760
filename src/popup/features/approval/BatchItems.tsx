import type { ReactElement } from 'react';
import type { ItemReview } from '../../../review/review';
import { Button } from '../../../ui/controls/Button';
import { VirtualList } from '../../../ui/controls/VirtualList';
import { actionOf, StatementLine } from '../../../ui/transaction/StatementLine';
import { t } from '../../../ui/wording/translate';
import { formatCount } from '../../../ui/wording/words';

export function BatchItems({
  items,
  onOpen,
}: {
  items: readonly ItemReview[];
  onOpen: (index: number) => void;
}): ReactElement {
  return (
    <VirtualList label={t('Items')} items={items} rowHeight={62}>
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
