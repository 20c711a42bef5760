import type { ReactNode } from 'react';
import { Notice } from '../../../ui/controls/Notice';
import { SafeMessage } from '../../../ui/controls/SafeText';
import { t } from '../../../ui/wording/translate';
import type { Submission } from './use-submission';

export function SubmissionNotice({
  submission: { waiting, outcome },
}: {
  submission: Submission;
}): ReactNode {
  if (waiting) {
    return (
      <Notice tone="info" role="status">
        {t('Go on in the approval window.')}
      </Notice>
    );
  }
  return (
    outcome && (
      <Notice tone={outcome.tone} role="status">
        <p>
          <SafeMessage message={outcome.text} />{' '}
          {outcome.signed && <a href="#activity">{t('See the activity')}</a>}
        </p>
      </Notice>
    )
  );
}
