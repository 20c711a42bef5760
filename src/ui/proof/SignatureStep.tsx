import type { ReactElement } from 'react';
import type { Proof } from '../../proof/proof';
import { encodeBody } from '../../protocol/codec';
import { senderOf } from '../../protocol/transaction';
import { Disclosure } from '../controls/Details';
import { TechnicalFields } from '../transaction/fields';
import { NamedAddress } from '../transaction/NamedAddress';
import { formatTime } from '../wording/time';
import { t } from '../wording/translate';
import { Step } from './Step';

export function SignatureStep({ proof: { signed, revealed } }: { proof: Proof }): ReactElement {
  const { transaction } = signed;
  return (
    <Step name={t('Signature')} outcome="passed">
      <p>{t('This account signed it, and dated it {time}.', { time: formatTime(transaction.timestamp) })}</p>
      <NamedAddress address={senderOf(transaction)} />
      {revealed.length > 0 && <p>{t('The private fields that are shown match what was signed.')}</p>}
      <Disclosure summary={t('Details')}>
        {() => <TechnicalFields transaction={transaction} body={encodeBody(transaction)} />}
      </Disclosure>
    </Step>
  );
}
