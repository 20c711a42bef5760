import type { ReactElement, ReactNode } from 'react';
import { toHex } from '../../../protocol/bytes';
import { formatLto } from '../../../protocol/fees';
import { defaultNetworkName } from '../../../protocol/network';
import {
  type DataEntry,
  ISSUE,
  senderOf,
  type Transaction,
  transactionId,
} from '../../../protocol/transaction';
import { formatExpiry, formatTime } from '../../../ui/wording/time';
import { Detail, Details, Disclosure } from '../../../ui/controls/Details';
import { SafeText } from '../../../ui/controls/SafeText';
import { networkById, useWallet } from '../worker/wallet-state';
import { EntryValue, NamedAddress, SubjectValue, TypeValue } from './values';

export function NetworkDetail({ networkId }: { networkId: string }): ReactElement {
  const { name } = networkById(useWallet(), networkId);
  return (
    <Detail label="Network">
      <SafeText text={name} />{' '}
      {name !== defaultNetworkName(networkId) && <span className="muted">({networkId})</span>}
    </Detail>
  );
}

export function AddressDetail({ label, address }: { label: string; address: string }): ReactElement {
  return (
    <Detail label={label} wide>
      <NamedAddress address={address} />
    </Detail>
  );
}

export function DataEntries({ data }: { data: readonly DataEntry[] }): ReactNode {
  if (data.length === 0) return null;
  return (
    <section aria-label="Data">
      <h2 className="caption">Data</h2>
      <Details>
        {data.map((entry, index) => (
          <Detail
            key={index}
            label={
              <>
                <SafeText text={entry.key} /> <span className="tag">{entry.type}</span>
              </>
            }
          >
            <EntryValue entry={entry} />
          </Detail>
        ))}
      </Details>
    </section>
  );
}

interface Props {
  transaction: Transaction;
  /** The bytes that `transaction` was decoded from. */
  body: Uint8Array;
  senderLabel?: string;
}

/** Every field of a body. Data comes after who, what and how much, so that it cannot push those away. */
export function TransactionFields({ transaction, body, senderLabel = 'Account' }: Props): ReactElement {
  const issue = transaction.type === ISSUE ? transaction : undefined;
  return (
    <>
      <Details>
        <AddressDetail label="Recipient" address={transaction.recipient} />
        <Detail label="Type">
          <TypeValue type={transaction.associationType} />
        </Detail>
        <Detail label="Subject">
          <SubjectValue subject={transaction.subject} />
        </Detail>
        {issue && <Detail label="Expires">{formatExpiry(issue.expires)}</Detail>}
        <Detail label="Fee">
          {formatLto(transaction.fee)} <span className="muted">at most</span>
        </Detail>
        <AddressDetail label={senderLabel} address={senderOf(transaction)} />
      </Details>
      <DataEntries data={issue?.data ?? []} />
      <Details>
        <NetworkDetail networkId={transaction.networkId} />
        <Detail label="Timestamp">{formatTime(transaction.timestamp)}</Detail>
        <Detail label="Format">
          {issue ? 'Issue' : 'Revoke'}, version {transaction.version}, {transaction.senderKeyType}
        </Detail>
      </Details>
      <Disclosure summary="Raw bytes">
        {() => (
          <Details>
            <Detail label="Transaction id" wide>
              <span className="mono">{transactionId(body)}</span>
            </Detail>
            <Detail label={`Body, ${body.length} bytes in hex`} wide>
              <span className="mono">{toHex(body)}</span>
            </Detail>
          </Details>
        )}
      </Disclosure>
    </>
  );
}
