import type { ReactElement } from 'react';
import type { ActivityEntry } from '../../../messages/views';
import { SendingProgress } from '../../shared/activity/SendingProgress';
import { StatusCountBadges } from '../../shared/activity/status';
import { openFullTab } from '../../shared/navigation';
import { ActionButton } from '../../../ui/controls/Button';
import { Heading } from '../../../ui/controls/Heading';
import { ErrorNotice } from '../../../ui/controls/Notice';

/** The window when no request waits: the sending of what was just approved, or its failure. */
export function AfterApproval({ entry }: { entry?: ActivityEntry }): ReactElement {
  if (entry && !entry.sending) {
    return (
      <main key="failed" className="stack">
        <Heading>{entry.count === 1 ? 'It did not go through' : 'Not all went through'}</Heading>
        <StatusCountBadges counts={entry.counts} />
        <ErrorNotice message={entry.interruption ?? 'The node refused. Your activity has its reason.'} />
        <ActionButton className="primary" action={() => openFullTab('activity').then(() => window.close())}>
          See the activity
        </ActionButton>
      </main>
    );
  }
  return (
    <main className="stack">
      <Heading>{entry ? 'Sending to the node' : 'No request is waiting'}</Heading>
      {entry && <SendingProgress entry={entry} />}
      <p className="muted">
        You can close this window.{entry && ' The sending goes on, and your activity has each result.'}
      </p>
    </main>
  );
}
