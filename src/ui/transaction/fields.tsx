import type { ReactElement, ReactNode } from 'react';
import { networkOf } from '../../protocol/address';
import { toBase58, toBase64, toHex } from '../../protocol/bytes';
import {
  type DataEntry,
  type Identifier,
  ISSUE,
  type Transaction,
  transactionId,
} from '../../protocol/transaction';
import { Detail, Details } from '../controls/Details';
import { SafeText } from '../controls/SafeText';
import { formatExpiry, formatTime } from '../wording/time';
import { t } from '../wording/translate';
import { formatLto, hexOfType } from '../wording/words';
import { DataEntries } from './DataEntries';
import { DescribedWords } from './DescribedSentence';
import { NamedAddress } from './NamedAddress';
import { descriptionOf, typeName, useNaming } from './naming';
import { actionOf } from './StatementLine';
import { Encoded, QuotedText, SubjectValue } from './values';

export function NetworkDetail({ networkId }: { networkId: string }): ReactElement {
  return (
    <Detail label={t('Network')}>
      <SafeText text={useNaming().network(networkId)} /> <span className="muted">({networkId})</span>
    </Detail>
  );
}

/** `children` go beside the label. */
export function AddressDetail({
  label,
  address,
  children,
}: {
  label: string;
  address: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <Detail label={label} wide>
      <NamedAddress address={address} />
      {children}
    </Detail>
  );
}

/** A type's number, with its name and who gave that. */
export function TypeValue({ type, networkId }: { type: bigint; networkId: string }): ReactElement {
  const naming = useNaming();
  const [name, description] = [typeName(naming, networkId, type), naming.type(networkId, type)];
  return (
    <span>
      {String(type)}
      {name && (
        <>
          {' '}
          · <DescribedWords text={name} />
        </>
      )}{' '}
      {description && (
        <span className="tag">
          {description.site ? t('named by {site}', { site: description.site }) : t('named by you')}
        </span>
      )}
    </span>
  );
}

interface StatementProps {
  statement: Identifier & { expires?: bigint; data?: readonly DataEntry[] };
  opened?: ReadonlyMap<string, DataEntry>;
  /** Shown with the recipient, such as a button to name it. */
  recipientAction?: ReactNode;
}

/** What a person decides on: to whom, what, until when, and the data. */
export function StatementFields({ statement, opened, recipientAction }: StatementProps): ReactElement {
  const { recipient, associationType, subject, expires, data = [] } = statement;
  const description = descriptionOf(useNaming(), statement);
  return (
    <div className="stack tight">
      <Details>
        <AddressDetail label={t('Recipient')} address={recipient}>
          {recipientAction}
        </AddressDetail>
        <Detail label={t('Type')}>
          <TypeValue type={associationType} networkId={networkOf(recipient)} />
        </Detail>
        {subject.length > 0 && (
          <Detail label={t('Subject')}>
            <SubjectValue subject={subject} />{' '}
            {description?.subject && (
              <span className="tag">
                <DescribedWords text={description.subject} />
              </span>
            )}
          </Detail>
        )}
        {expires !== undefined && <Detail label={t('Expires')}>{formatExpiry(expires)}</Detail>}
      </Details>
      <DataEntries data={data} description={description} opened={opened} />
    </div>
  );
}

function SignedEntry({ entry }: { entry: DataEntry }): ReactElement {
  return (
    <Detail
      label={
        <span className="key">
          <SafeText text={entry.key} />
        </span>
      }
    >
      <span className="tag">{entry.type}</span>{' '}
      {entry.type === 'string' ? (
        <QuotedText text={entry.value} />
      ) : entry.type === 'binary' ? (
        <Encoded encoding="base64" text={toBase64(entry.value)} />
      ) : (
        String(entry.value)
      )}
    </Detail>
  );
}

/** The fields of a body that `StatementFields` leaves out, and the others in their signed form. */
export function TechnicalFields({
  transaction,
  body,
}: {
  transaction: Transaction;
  body: Uint8Array;
}): ReactElement {
  const { type, version, senderKeyType, associationType, subject } = transaction;
  return (
    <Details>
      <NetworkDetail networkId={transaction.networkId} />
      <Detail label={t('Timestamp')}>
        {formatTime(transaction.timestamp)} <span className="tag">{String(transaction.timestamp)}</span>
      </Detail>
      <Detail label={t('Format')}>
        {t('{action} ({type}), version {version}, {keyType}', {
          action: actionOf(transaction),
          type,
          version,
          keyType: senderKeyType,
        })}
      </Detail>
      <Detail label={t('Type in hex')}>{hexOfType(associationType)}</Detail>
      <Detail label={t('Subject bytes')}>
        {subject.length === 0 ? (
          t('none')
        ) : (
          <>
            <Encoded encoding="hex" text={toHex(subject)} />
            <Encoded encoding="base58" text={toBase58(subject)} />
          </>
        )}
      </Detail>
      {transaction.type === ISSUE &&
        transaction.data.map((entry, index) => <SignedEntry key={index} entry={entry} />)}
      <Detail label={t('Public key')} wide>
        <span className="mono">{toBase58(transaction.senderPublicKey)}</span>
      </Detail>
      <Detail label={t('Transaction id')} wide>
        <span className="mono">{transactionId(body)}</span>
      </Detail>
      <Detail label={t('Body, {length} bytes in hex', { length: body.length })} wide>
        <span className="mono">{toHex(body)}</span>
      </Detail>
    </Details>
  );
}

export function FeeDetail({ label, fee }: { label: string; fee: bigint }): ReactElement {
  return <Detail label={label}>{t('{amount} at most', { amount: formatLto(fee) })}</Detail>;
}
