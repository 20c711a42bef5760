import type { ReactElement, ReactNode } from 'react';
import type { Issue } from '../../../protocol/transaction';
import { Notice } from '../../../ui/controls/Notice';
import { formatTime } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import { publishableUntil } from './links';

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
