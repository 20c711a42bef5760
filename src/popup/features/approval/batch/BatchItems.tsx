import type { ReactElement, ReactNode } from 'react';
import type { ItemReview } from '../../../../review/review';
import { Button } from '../../../../ui/controls/Button';
import { VirtualList } from '../../../../ui/controls/VirtualList';
import { actionOf, StatementLine } from '../../../../ui/transaction/StatementLine';
import { t } from '../../../../ui/wording/translate';
import { formatCount } from '../../../../ui/wording/words';
import { toneOf } from '../findings/FindingNotice';
import { wordsFor } from '../findings/wording';

export function ItemButton({
  item,
  onOpen,
  children,
}: {
  item: ItemReview;
  onOpen: (index: number) => void;
  children?: ReactNode;
}): ReactElement {
  const {
    index,
    transaction,
    findings: [riskiest],
  } = item;
  return (
    <Button className="row" onClick={() => onOpen(index)}>
      <StatementLine statement={transaction} lead={`${formatCount(index + 1)}. ${actionOf(transaction)}`}>
        {riskiest && <span className={`badge tone-${toneOf(riskiest)}`}>{wordsFor(riskiest)[0]}</span>}
      </StatementLine>
      {children}
    </Button>
  );
}

export function BatchItems({
  items,
  onOpen,
}: {
  items: readonly ItemReview[];
  onOpen: (index: number) => void;
}): ReactElement {
  return (
    <VirtualList label={t('Items')} items={items} rowHeight={62}>
      {(item) => <ItemButton item={item} onOpen={onOpen} />}
    </VirtualList>
  );
}
