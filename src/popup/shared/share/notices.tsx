import type { ReactElement, ReactNode } from 'react';
import { encodeBody } from '../../../protocol/codec';
import type { Issue } from '../../../protocol/transaction';
import { senderOf, transactionId } from '../../../protocol/transaction';
import { Notice } from '../../../ui/controls/Notice';
import { formatTime } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import { ask } from '../worker/ask';
import { publishableUntil } from './links';
import { useLoaded } from './use-loaded';

export function PublishWarning({ issues }: { issues: readonly Issue[] }): ReactNode {
  const until = publishableUntil(issues, Date.now());
  return (
    until !== undefined && (
      <Notice tone="warning" title={t('Its holder could publish it')}>
        {t(
          'Until {time}, anyone with the proof can send it to a node. It is then public for good, and the issuer pays the fee.',
          { time: formatTime(until) },
        )}
      </Notice>
    )
  );
}

export function NoVerifierNote(): ReactElement {
  return (
    <small>
      {t(
        'There is no link, since no verifier is set. Set its address in Settings, or share the proof as text.',
      )}
    </small>
  );
}

export function WithdrawnWarning({ issue }: { issue: Issue }): ReactNode {
  const { loaded } = useLoaded(() => ask('issuer.contents', { address: senderOf(issue) }));
  return (
    loaded?.value.withdrawn.includes(transactionId(encodeBody(issue))) && (
      <Notice tone="warning">{t('You have withdrawn this issue, so its proof can show as ended.')}</Notice>
    )
  );
}
