import type { ReactElement } from 'react';
import { addressOf } from '../../../protocol/address';
import { encodeBody } from '../../../protocol/codec';
import type { SignedTransaction } from '../../../protocol/transaction';
import { Detail, Details } from '../../../ui/controls/Details';
import { AddressDetail, TransactionFields } from './fields';

export function SignedFields({
  id,
  signed: { transaction, sponsor },
}: {
  id: string;
  signed: SignedTransaction;
}): ReactElement {
  return (
    <>
      <Details>
        <Detail label="Id" wide>
          <span className="mono">{id}</span>
        </Detail>
        {sponsor && (
          <AddressDetail label="Sponsor" address={addressOf(sponsor.publicKey, transaction.networkId)} />
        )}
      </Details>
      <TransactionFields transaction={transaction} body={encodeBody(transaction)} senderLabel="Sender" />
    </>
  );
}
