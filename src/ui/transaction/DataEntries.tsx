import type { ReactElement, ReactNode } from 'react';
import { type Description, type FieldDescription, fieldFor } from '../../protocol/description';
import type { DataEntry } from '../../protocol/transaction';
import { Detail, Details } from '../controls/Details';
import { SafeText } from '../controls/SafeText';
import { rich, t } from '../wording/translate';
import { DescribedWords } from './DescribedSentence';
import { EntryValue, PrivateBadge } from './values';

interface Props {
  data: readonly DataEntry[];
  description?: Description;
  /** By key, the real values of private fields. Each was checked against its commitment. */
  opened?: ReadonlyMap<string, DataEntry>;
}

/** The real key always shows, since a label is only somebody's word for it. */
export function EntryLabel({
  entryKey,
  field,
}: {
  entryKey: string;
  field?: FieldDescription;
}): ReactElement {
  const key = (
    <span className="key">
      <SafeText text={entryKey} />
    </span>
  );
  if (!field) return key;
  const isInLabel = field.label.toLowerCase().split(' ').includes(entryKey.toLowerCase());
  return (
    <>
      <DescribedWords text={field.label} />{' '}
      {isInLabel ? (
        <span className="muted">({key})</span>
      ) : (
        <b className="real-key">{rich('(real key: {key})', { key })}</b>
      )}
    </>
  );
}

function EntryRow({
  signed,
  description,
  opened,
}: Omit<Props, 'data'> & { signed: DataEntry }): ReactElement {
  const real = opened?.get(signed.key);
  const entry = real ?? signed;
  const field = fieldFor(entry, description);
  const isListed = description?.fields?.some(({ key }) => key === entry.key);

  return (
    <Detail label={<EntryLabel entryKey={entry.key} field={field} />}>
      <EntryValue entry={entry} field={field} />
      {real && <PrivateBadge />}{' '}
      {description && !field && (
        <span className={description.fields ? 'badge tone-warning' : 'badge'}>
          {isListed ? t('not of the described kind') : t('not described')}
        </span>
      )}
    </Detail>
  );
}

/** Every entry, described or not. */
export function DataEntries({ data, ...rest }: Props): ReactNode {
  if (data.length === 0) return null;
  return (
    <section aria-label={t('Data')} className="entries">
      <Details>
        {data.map((entry, index) => (
          <EntryRow key={index} signed={entry} {...rest} />
        ))}
      </Details>
    </section>
  );
}
