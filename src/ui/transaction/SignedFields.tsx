import type { ReactElement } from 'react';
import { addressOf } from '../../protocol/address';
import { encodeBody } from '../../protocol/codec';
import { type DataEntry, senderOf, type SignedTransaction } from '../../protocol/transaction';
import { Detail, Details, Disclosure } from '../controls/Details';
import { t } from '../wording/translate';
import { AddressDetail, FeeDetail, StatementFields, TechnicalFields } from './fields';

interface Props {
  id: string;
  signed: SignedTransaction;
  opened?: ReadonlyMap<string, DataEntry>;
}

/** A signed transaction, whole. */
export function SignedFields({ id, signed: { transaction, sponsor }, opened }: Props): ReactElement {
  return (
    <>
      <StatementFields statement={transaction} opened={opened} />
      <Details>
        <AddressDetail label={t('Sender')} address={senderOf(transaction)} />
        {sponsor && (
          <AddressDetail label={t('Sponsor')} address={addressOf(sponsor.publicKey, transaction.networkId)} />
        )}
        <FeeDetail label={t('Fee')} fee={transaction.fee} />
        <Detail label={t('Id')} wide>
          <span className="mono">{id}</span>
        </Detail>
      </Details>
      <Disclosure summary={t('Details')}>
        {() => <TechnicalFields transaction={transaction} body={encodeBody(transaction)} />}
      </Disclosure>
    </>
  );
}
