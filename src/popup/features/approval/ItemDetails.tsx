import type { ReactElement, ReactNode } from 'react';
import { ISSUE } from '../../../protocol/transaction';
import { isDidType } from '../../../review/did';
import type { ItemReview } from '../../../review/review';
import { TransactionFields } from '../../shared/transaction/fields';
import { Notice } from '../../../ui/controls/Notice';
import { EffectNotice, NotChecked } from './EffectNotice';
import { FindingNotice } from './FindingNotice';
import type { ReviewedRequest } from './use-review';

interface Props {
  item: ItemReview;
  reviewed: ReviewedRequest;
  /** Shown between the findings and the fields. */
  children?: ReactNode;
}

/** One transaction: its risks, then its effect, then every field. */
export function ItemDetails({ item, reviewed, children }: Props): ReactElement {
  const { transaction, effect, findings, index } = item;
  const isSponsor = !reviewed.isOwn;
  const isDid = isDidType(transaction.associationType);
  return (
    <>
      {findings.map(
        (finding) =>
          !finding.inEffect && (
            <FindingNotice key={finding.title} finding={finding} recipient={transaction.recipient} />
          ),
      )}
      {children}
      {isDid && isSponsor && (
        <Notice tone="info">This changes the sender’s digital identity (DID), and not yours.</Notice>
      )}
      {isDid && !isSponsor && transaction.type !== ISSUE && (
        <Notice tone="info">
          This takes back a power that the account has over your digital identity (DID).
        </Notice>
      )}
      {effect ? <EffectNotice effect={effect} /> : <NotChecked chain={reviewed.chain} />}
      <TransactionFields
        transaction={transaction}
        body={reviewed.bodies[index] as Uint8Array}
        senderLabel={isSponsor ? 'Sender' : 'Account'}
      />
    </>
  );
}
