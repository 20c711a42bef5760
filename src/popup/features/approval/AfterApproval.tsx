import type { ReactElement } from 'react';
import type { ActivityEntry } from '../../../messages/activity';
import { msg } from '../../../protocol/msg';
import { ActionButton } from '../../../ui/controls/Button';
import { Heading } from '../../../ui/controls/Heading';
import { Notice } from '../../../ui/controls/Notice';
import { SafeMessage } from '../../../ui/controls/SafeText';
import { t } from '../../../ui/wording/translate';
import { SendingProgress } from '../../shared/activity/SendingProgress';
import { StatusCountBadges } from '../../shared/activity/status';
import { openFullTab } from '../../shared/navigation';

/** The window when no request waits: the sending of what was just approved, or its failure. */
export function AfterApproval({ entry }: { entry?: ActivityEntry }): ReactElement {
  if (entry && !entry.sending) {
    return (
      <main key="failed" className="stack">
        <Heading>{entry.count === 1 ? t('It did not go through') : t('Not all went through')}</Heading>
        <StatusCountBadges counts={entry.counts} />
        <Notice tone="serious" role="alert">
          <p>
            <SafeMessage message={entry.interruption ?? msg('Your activity has the reason.')} />
          </p>
        </Notice>
        <ActionButton className="primary" action={() => openFullTab('activity').then(() => window.close())}>
          {t('See the activity')}
        </ActionButton>
      </main>
    );
  }
  return (
    <main className="stack">
      <Heading>{entry ? t('Sending to the node') : t('No request is waiting')}</Heading>
      {entry && <SendingProgress entry={entry} />}
      {entry?.count === 1 && entry.counts.waiting === 1 && (
        <p>
          {t('It waits until the block of an earlier transaction about the same association has closed.')}
        </p>
      )}
      <p className="muted">
        {entry
          ? t('You can close this window. The sending goes on, and your activity has each result.')
          : t('You can close this window.')}
      </p>
    </main>
  );
}
