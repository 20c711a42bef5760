import { type ReactElement, useMemo, useState } from 'react';
import type { SigningTask } from '../../../messages/views';
import { formatLto } from '../../../protocol/fees';
import type { Effect } from '../../../review/effect';
import { examplesOf, type FindingGroup, type ItemReview, tally } from '../../../review/review';
import { Button } from '../../../ui/controls/Button';
import { Detail, Details } from '../../../ui/controls/Details';
import { Dialog } from '../../../ui/controls/Dialog';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { AddressDetail, NetworkDetail } from '../../../ui/transaction/fields';
import { typeLabel } from '../../../ui/transaction/naming';
import { actionOf } from '../../../ui/transaction/StatementLine';
import { t } from '../../../ui/wording/translate';
import { counted, formatCount } from '../../../ui/wording/words';
import { namingOf } from '../../shared/names/naming';
import { accountAddress, useWallet } from '../../shared/worker/wallet-state';
import { BatchItems } from './BatchItems';
import { NotChecked } from './EffectNotice';
import { FindingNotice } from './FindingNotice';
import { ItemDetails } from './ItemDetails';
import type { ReviewedRequest } from './use-review';

const MAX_TALLIES = 8;

const EFFECT_WORDS: Record<Effect['kind'], string> = {
  new: 'new',
  replacement: 'replaced',
  revoke: 'withdrawn',
  removal: 'removed by a past expiry',
  'expired-issue': 'without effect',
  'failing-revoke': 'would fail',
};

function effectCounts(items: readonly ItemReview[]): string {
  return Object.entries(EFFECT_WORDS)
    .map(([kind, words]) => [items.filter(({ effect }) => effect?.kind === kind).length, words] as const)
    .flatMap(([count, words]) => (count > 0 ? `${formatCount(count)} ${words}` : []))
    .join(', ');
}

function GroupNotice({ group, onShow }: { group: FindingGroup; onShow: () => void }): ReactElement {
  const { finding, items } = group;
  if (items.length === 0) return <FindingNotice finding={finding} />;
  return (
    <Notice
      tone={finding.severity}
      role="alert"
      title={t('{title}: {length}', { title: finding.title, length: counted(items.length, 'item') })}
    >
      {examplesOf(group).map(({ index, detail }) => (
        <p key={index}>
          Item {formatCount(index + 1)}: {detail}
        </p>
      ))}
      <Button className="link" onClick={onShow}>
        {items.length === 1 ? t('Show it') : t('Show them')}
      </Button>
    </Notice>
  );
}

/** A batch as a person can judge it: risks first, then counts and cost, then every item. */
export function BatchSummary({
  reviewed,
  task,
}: {
  reviewed: ReviewedRequest;
  task: SigningTask;
}): ReactElement {
  const wallet = useWallet();
  const { items, groups, transactions, totalFee, chain } = reviewed;
  const tallies = useMemo(() => tally(transactions), [transactions]);
  const [filter, setFilter] = useState<string>();
  const [openIndex, setOpenIndex] = useState<number>();
  const filtered = groups.find(({ finding }) => finding.title === filter);
  const open = openIndex === undefined ? undefined : items[openIndex];
  const others = tallies.slice(MAX_TALLIES).reduce((total, { count }) => total + count, 0);

  function show(group: FindingGroup): void {
    if (group.items.length === 1) setOpenIndex(group.items[0]?.index);
    else setFilter(group.finding.title);
    document.getElementById('items')?.scrollIntoView();
  }

  return (
    <>
      {groups.map((group) => (
        <GroupNotice key={group.finding.title} group={group} onShow={() => show(group)} />
      ))}
      {chain.value ? (
        <Notice
          tone="info"
          role="status"
          title={t('On the chain: {items}', { items: effectCounts(items) })}
        />
      ) : (
        <NotChecked chain={chain} />
      )}
      <Details>
        {tallies.slice(0, MAX_TALLIES).map((line) => (
          <Detail
            key={`${line.type}/${line.associationType}`}
            label={t('{line} {count}', { line: actionOf(line), count: formatCount(line.count) })}
          >
            <SafeText
              text={typeLabel(namingOf(wallet), wallet.settings.networkId ?? 'L', line.associationType)}
            />
          </Detail>
        ))}
        {others > 0 && (
          <Detail label={t('{others} more', { others: formatCount(others) })}>
            {t('of other types, listed below')}
          </Detail>
        )}
        <Detail label={t('Total fee')}>
          {formatLto(totalFee)} <span className="muted">{t('at most')}</span>
        </Detail>
        <AddressDetail label={t('Account')} address={accountAddress(task.account, task.networkId)} />
        <NetworkDetail networkId={task.networkId} />
      </Details>
      <div id="items" className="spread">
        <h2 className="caption">
          {filtered ? filtered.finding.title : `All ${counted(items.length, 'item')}`}
        </h2>
        {filtered && (
          <Button className="link" onClick={() => setFilter(undefined)}>
            {t('Show all')}
          </Button>
        )}
      </div>
      <BatchItems key={filter} items={filtered?.items ?? items} onOpen={setOpenIndex} />
      {open && (
        <Dialog
          title={t('Item {value}: {transaction}', {
            value: formatCount(open.index + 1),
            transaction: actionOf(open.transaction).toLowerCase(),
          })}
          onClose={() => setOpenIndex(undefined)}
        >
          <ItemDetails item={open} reviewed={reviewed} />
        </Dialog>
      )}
    </>
  );
}
