import type { ReactElement, ReactNode } from 'react';
import { isDidType } from '../../../protocol/did-types';
import { ISSUE } from '../../../protocol/transaction';
import type { ItemReview } from '../../../review/review';
import { Notice } from '../../../ui/controls/Notice';
import { StatementFields } from '../../../ui/transaction/fields';
import { t } from '../../../ui/wording/translate';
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
        <Notice tone="info">{t('This changes the sender’s digital identity (DID), and not yours.')}</Notice>
      )}
      {isDid && !isSponsor && transaction.type !== ISSUE && (
        <Notice tone="info">
          {t('This takes back a power that the account has over your digital identity (DID).')}
        </Notice>
      )}
      {effect ? <EffectNotice effect={effect} /> : <NotChecked chain={reviewed.chain} />}
      <StatementFields statement={transaction} />
    </>
  );
}
