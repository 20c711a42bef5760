import type { ReactElement } from 'react';
import type { FieldDescription } from '../../../protocol/description';
import { msg } from '../../../protocol/msg';
import type { EntryUse, FieldType, GivenRole, SubjectEncoding, Use } from '../../../spreadsheet/mapping';
import { Checkbox } from '../../../ui/controls/Checkbox';
import { Select, TextField } from '../../../ui/controls/fields';
import { escapedMessage, t } from '../../../ui/wording/translate';

export const roleNames = (): Record<GivenRole, string> => ({
  recipient: t('Recipient'),
  type: t('Type'),
  action: t('Action'),
  subject: t('Subject'),
  expiry: t('Expiry'),
});

export function EntryFields({
  use,
  onChange,
}: {
  use: EntryUse;
  onChange: (use: EntryUse) => void;
}): ReactElement {
  const types: [FieldType | '', string][] = [
    ['', t('From the values')],
    ['string', t('Text')],
    ['integer', t('Whole number')],
    ['boolean', t('Yes or no')],
    ['date', t('Date')],
    ['binary', t('Bytes')],
  ];
  return (
    <>
      <div className="columns">
        <TextField
          label={t('Key')}
          maxLength={100}
          value={use.key}
          onChange={(key) => onChange({ ...use, key })}
        />
        <Select
          label={t('Kind')}
          value={use.type ?? ''}
          options={types}
          onChange={(type) => onChange({ ...use, type: type || undefined })}
        />
      </div>
      <Checkbox checked={use.isPrivate ?? false} onChange={(isPrivate) => onChange({ ...use, isPrivate })}>
        {t('Private: sign only a hash')}
      </Checkbox>
    </>
  );
}

interface Props {
  /** The column's. */
  name: string;
  samples: string[];
  use: Use;
  fields: FieldDescription[];
  onChange: (use: Use) => void;
}

/** What one column is. */
export function UseFields({ name, samples, use, fields, onChange }: Props): ReactElement {
  const described =
    use.role === 'entry' ? fields.findIndex(({ key, type }) => key === use.key && type === use.type) : -1;
  const encodings: [SubjectEncoding | '', string][] = [
    ['', t('From the values')],
    ['text', t('Text')],
    ['hex', t('Hex')],
    ['base58', t('Base58')],
    ['base64', t('Base64')],
  ];

  const options = [
    ['none', t('Left out')],
    ...Object.entries(roleNames()),
    ...fields.map(({ label }, index) => [String(index), escapedMessage(msg('Data: {label}', { label }))]),
    ['entry', t('Data field')],
    ['entryList', t('All data, as JSON')],
  ];
  // What could be a hash is left to the question about it.
  const encoding = samples.some((sample) => /^(0x|base64:|[\w+/=]{32})/.test(sample)) ? undefined : 'text';

  function choose(value: string): void {
    const field = fields[Number(value)];
    const isPrivate = use.role === 'entry' && use.isPrivate;
    if (field) onChange({ role: 'entry', key: field.key, type: field.type, isPrivate });
    else if (value === 'entry') onChange({ role: value, key: name.slice(0, 100), isPrivate });
    else if (value === 'subject') onChange({ role: value, encoding });
    else onChange({ role: value } as Use);
  }

  return (
    <div className="stack tight column-use">
      <select
        aria-label={escapedMessage(msg('Use of {column}', { column: name }))}
        value={described < 0 ? use.role : String(described)}
        onChange={({ target }) => choose(target.value)}
      >
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
      {use.role === 'entry' && <EntryFields use={use} onChange={onChange} />}
      {use.role === 'subject' && (
        <Select
          label={t('Written as')}
          value={use.encoding ?? ''}
          options={encodings}
          onChange={(next) => onChange({ ...use, encoding: next || undefined })}
        />
      )}
    </div>
  );
}
