import type { ReactElement } from 'react';
import { MAX_ENTRIES } from '../../../../protocol/rules';
import { Button } from '../../../../ui/controls/Button';
import { Select, TextArea, TextField } from '../../../../ui/controls/fields';
import { IconButton } from '../../../../ui/controls/Icon';
import { t } from '../../../../ui/wording/translate';
import type { DraftEntry } from './draft';

const TYPES = [
  ['string', 'Text'],
  ['integer', 'Integer'],
  ['boolean', 'True or false'],
  ['binary', 'Bytes, in base64'],
] as const;

const BOOLEANS = [
  ['true', 'true'],
  ['false', 'false'],
] as const;

function ValueField({
  entry: { type, value },
  onChange,
}: {
  entry: DraftEntry;
  onChange: (value: string) => void;
}): ReactElement {
  if (type === 'boolean')
    return (
      <Select
        label={t('Value')}
        value={value === 'false' ? value : 'true'}
        options={BOOLEANS}
        onChange={onChange}
      />
    );
  // A one-line field would drop the line breaks of a value that came from the chain.
  return value.includes('\n') ? (
    <TextArea label={t('Value')} value={value} onChange={onChange} />
  ) : (
    <TextField label={t('Value')} value={value} onChange={onChange} />
  );
}

export function DataEditor({
  data,
  onChange,
}: {
  data: DraftEntry[];
  onChange: (data: DraftEntry[]) => void;
}): ReactElement {
  return (
    <>
      {data.map((entry, index) => {
        const change = (part: Partial<DraftEntry>): void => onChange(data.with(index, { ...entry, ...part }));
        return (
          <fieldset
            key={index}
            className="card columns data-entry"
            aria-label={t('Entry {value}', { value: index + 1 })}
          >
            <TextField label={t('Key')} value={entry.key} onChange={(key) => change({ key })} />
            <Select
              label={t('Holds')}
              value={entry.type}
              options={TYPES}
              onChange={(type) => change({ type })}
            />
            <ValueField entry={entry} onChange={(value) => change({ value })} />
            <IconButton
              icon="close"
              label={t('Remove entry {value}', { value: index + 1 })}
              onClick={() => onChange(data.toSpliced(index, 1))}
            />
          </fieldset>
        );
      })}
      <div className="buttons">
        <Button
          className="small"
          disabled={data.length >= MAX_ENTRIES}
          onClick={() => onChange([...data, { key: '', type: 'string', value: '' }])}
        >
          {t('Add a data entry')}
        </Button>
      </div>
    </>
  );
}
