import type { ReactElement } from 'react';
import type { Finding } from '../../../review/findings';
import { Notice } from '../../../ui/controls/Notice';
import { NamedAddress } from '../../../ui/transaction/NamedAddress';

export function FindingNotice({
  finding,
  recipient,
}: {
  finding: Finding;
  recipient?: string;
}): ReactElement {
  return (
    <Notice tone={finding.severity} title={finding.title} role="alert">
      <p>{finding.detail}</p>
      {finding.resembles && recipient && (
        <>
          <NamedAddress address={finding.resembles} />
          <NamedAddress name="The recipient" address={recipient} />
        </>
      )}
    </Notice>
  );
}
