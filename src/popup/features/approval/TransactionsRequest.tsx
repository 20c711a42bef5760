import { type ReactElement, useEffect } from 'react';
import { type SigningTask, WALLET_ORIGIN } from '../../../messages/views';
import { Details } from '../../../ui/controls/Details';
import { Heading } from '../../../ui/controls/Heading';
import { AddressDetail } from '../../../ui/transaction/fields';
import { t } from '../../../ui/wording/translate';
import { ask } from '../../shared/worker/ask';
import { accountAddress } from '../../shared/worker/wallet-state';
import { BatchSummary } from './BatchSummary';
import { Decision } from './Decision';
import { FindingNotice } from './FindingNotice';
import { ItemDetails } from './ItemDetails';
import type { ShownRequest } from './queue-state';
import { sentenceFor, whatFollows } from './sentence';
import { useReview } from './use-review';

const PREPARE_AFTER_MS = 100;

export function TransactionsRequest({
  request,
  task,
}: {
  request: ShownRequest;
  task: SigningTask;
}): ReactElement {
  const reviewed = useReview(request, task);
  const { items, groups, transactions } = reviewed;
  const only = items.length === 1 ? items[0] : undefined;
  const isSponsor = !reviewed.isOwn;
  const serious = groups.filter(({ finding }) => finding.severity === 'serious');
  const risks = serious.map((group) => `${group.finding.title} ${group.items.length}`).join();

  // Once the window has painted, the worker gets everything but the signatures ready.
  useEffect(() => {
    const timer = setTimeout(
      () => void ask('queue.prepare', { id: request.id }).catch(() => undefined),
      PREPARE_AFTER_MS,
    );
    return () => clearTimeout(timer);
  }, [request.id]);

  return (
    <>
      <main className="stack" tabIndex={0}>
        <div>
          <Heading>{sentenceFor(transactions, reviewed.isOwn)}</Heading>
          <p className="muted">{whatFollows(task, request.origin !== WALLET_ORIGIN)}</p>
        </div>
        {only ? (
          <ItemDetails item={only} reviewed={reviewed}>
            {groups.map(
              ({ finding, items: affected }) =>
                affected.length === 0 && <FindingNotice key={finding.title} finding={finding} />,
            )}
            {isSponsor && (
              <Details>
                <AddressDetail
                  label={t('Your account, which pays')}
                  address={accountAddress(task.account, task.networkId)}
                />
              </Details>
            )}
          </ItemDetails>
        ) : (
          <BatchSummary reviewed={reviewed} task={task} />
        )}
      </main>
      <Decision
        id={request.id}
        label={t('Approve')}
        risks={risks}
        approve={() => ask('queue.approve', { id: request.id })}
      />
    </>
  );
}
