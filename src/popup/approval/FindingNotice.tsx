import type { ReactElement } from 'react';
import type { Finding } from '../../review/findings';
import { NamedAddress } from '../transaction/values';
import { Notice } from '../ui/Notice';

export function FindingNotice({ finding }: { finding: Finding }): ReactElement {
  return (
    <Notice tone={finding.severity} title={finding.title} role="alert">
      <p>{finding.detail}</p>
      {finding.resembles && <NamedAddress address={finding.resembles} />}
    </Notice>
  );
}
