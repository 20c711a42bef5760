import type { ReactElement, ReactNode } from 'react';
import { ISSUE, senderOf } from '../../../protocol/transaction';
import type { FindingCode } from '../../../review/finding';
import type { ItemReview } from '../../../review/review';
import { Details, Disclosure } from '../../../ui/controls/Details';
import { AddressDetail, FeeDetail, StatementFields, TechnicalFields } from '../../../ui/transaction/fields';
import { descriptionOf, useNaming } from '../../../ui/transaction/naming';
import { t } from '../../../ui/wording/translate';
import { NameButton } from '../../shared/names/NameButton';
import { EffectNotice, NotChecked } from './EffectNotice';
import { FindingNotice } from './findings/FindingNotice';
import type { ReviewedRequest } from './use-review';

interface Props {
  item: ItemReview;
  reviewed: ReviewedRequest;
  /** Findings about the request as a whole. */
  children?: ReactNode;
}

/** One transaction: its risks, its effect, what it says, and then every other field. */
export function ItemDetails({
  item: { transaction, effect, findings, index },
  reviewed,
  children,
}: Props): ReactElement {
  const { reveal, unchecked } = reviewed;
  const naming = useNaming();
  const { recipient } = transaction;
  const data = transaction.type === ISSUE ? transaction.data : [];
  const opened = new Map(
    reveal(data).flatMap((entry, position) =>
      entry === data[position] ? [] : [[entry.key, entry] as const],
    ),
  );
  const has = (code: FindingCode): boolean => findings.some((found) => found.code === code);
  // A name would make a forgery an address that the user knows.
  const mayBeNamed = !naming.address(recipient) && !has('look-alike') && !has('look-alike-in-batch');
  return (
    <>
      {/* The effect lists what is dropped. */}
      {findings.map(
        (found) => found.code !== 'drops-data' && <FindingNotice key={found.code} found={found} />,
      )}
      {children}
      {effect && !(effect.kind === 'new' && has('did-replaces')) && (
        <EffectNotice effect={effect} reveal={reveal} description={descriptionOf(naming, transaction)} />
      )}
      {unchecked && <NotChecked query={unchecked} />}
      <StatementFields
        statement={transaction}
        opened={opened}
        recipientAction={
          mayBeNamed && <NameButton address={recipient} label={t('Name it')} className="link name-it" />
        }
      />
      {opened.size > 0 && (
        <small>
          {t(
            'A private field is signed as a hash. Its value stays in this wallet and its backups, until you put it in a proof.',
          )}
        </small>
      )}
      <Details>
        <AddressDetail label={reviewed.isOwn ? t('Account') : t('Sender')} address={senderOf(transaction)} />
        <FeeDetail label={t('Fee')} fee={transaction.fee} />
      </Details>
      <Disclosure summary={t('Details')}>
        {() => <TechnicalFields transaction={transaction} body={reviewed.bodies[index] as Uint8Array} />}
      </Disclosure>
    </>
  );
}
