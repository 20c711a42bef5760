import type { ReactElement } from 'react';
import { Heading } from '../../../../ui/controls/Heading';
import { IssueForm } from './IssueForm';
import { SubmissionNotice } from '../../../shared/submission/SubmissionNotice';
import { useSubmission } from '../../../shared/submission/use-submission';

export function IssuePage(): ReactElement {
  const submission = useSubmission();
  return (
    <div className="stack form-width">
      <Heading>Issue an association</Heading>
      <p className="muted">It is public, and it stays in the chain’s history even after you revoke it.</p>
      <IssueForm disabled={submission.waiting} onSubmit={(request) => submission.submit([request])}>
        <SubmissionNotice submission={submission} />
      </IssueForm>
    </div>
  );
}
