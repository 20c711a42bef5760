import type { ReactElement, ReactNode } from 'react';
import { useMemo } from 'react';
import type { UnmatchedRevoke } from '../../../messages/views';
import type { History } from '../../../node/history';
import { ErrorNotice, Loading, Notice } from '../../../ui/controls/Notice';
import { NamedAddress } from '../../../ui/transaction/NamedAddress';
import { formatTime } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import type { Published } from '../../shared/issuer/published';
import { missingFrom, unmatchedSince } from '../../shared/issuer/published';
import type { NodeQuery } from '../../shared/node/use-node';
import { ask } from '../../shared/worker/ask';
import { live, useLive } from '../../shared/worker/live';
import { useSelection } from '../../shared/worker/wallet-state';

const MAX_RECIPIENTS_SHOWN = 5;

function Unmatched({ revokes }: { revokes: UnmatchedRevoke[] }): ReactElement {
  return (
    <Notice
      tone="warning"
      role="status"
      title={t('{count, plural, one {# revoke needs} other {# revokes need}} your help', {
        count: revokes.length,
      })}
    >
      <p>
        {t(
          'This wallet does not have what was issued to these recipients, so any proofs of it stay active. Paste those proofs below, or write the file in the wallet that issued them.',
        )}
      </p>
      {revokes.slice(0, MAX_RECIPIENTS_SHOWN).map(({ id, recipient }) => (
        <NamedAddress key={id} address={recipient} />
      ))}
    </Notice>
  );
}

interface Props {
  published: Published;
  past: NodeQuery<History>;
  /** The issues that `past` shows as ended. */
  ended: readonly string[];
}

/** How the published file compares with what the wallet and a node's history know. */
export function Standing({ published, past, ended }: Props): ReactNode {
  const { address } = useSelection();
  const { value: own, error } = useLive(
    useMemo(() => live(() => ask('issuer.contents', { address })), [address]),
  );
  if (!own) return <ErrorNotice message={error} />;
  if (past.state === 'loading') return <Loading>{t('Loading…')}</Loading>;

  const mined = new Set(past.value?.events.map(({ id }) => id));
  const unmatched = unmatchedSince(published, own).filter(({ id }) => !mined.has(id));
  const { withdrawals, descriptions } = missingFrom(published, {
    ...own,
    withdrawn: [...new Set([...own.withdrawn, ...ended])],
  });

  function comparison(): ReactNode {
    if (published.time === undefined)
      return (
        <Notice tone="info" role="status">
          {t('Nothing is published there for this account yet.')}
        </Notice>
      );
    const time = formatTime(published.time);
    if (withdrawals + descriptions > 0)
      return (
        <Notice tone="warning" role="status" title={t('Your published issuer file is behind')}>
          {t(
            'It is from {time}, and lacks {withdrawals, plural, one {# withdrawal} other {# withdrawals}} and {descriptions, plural, one {# description} other {# descriptions}}.',
            { time, withdrawals, descriptions },
          )}
        </Notice>
      );
    return (
      unmatched.length === 0 && (
        <Notice tone="good" role="status" title={t('The published file has all that this wallet knows')}>
          {t('It is from {time}.', { time })}
        </Notice>
      )
    );
  }

  return (
    <>
      {comparison()}
      {unmatched.length > 0 && <Unmatched revokes={unmatched} />}
      {past.state === 'failed' && (
        <Notice tone="unknown" title={t('What was ended only on the chain is not counted')}>
          {past.message}
        </Notice>
      )}
    </>
  );
}
