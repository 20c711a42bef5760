import type { ReactElement } from 'react';
import {
  type EntryUse,
  GIVEN_ROLES,
  type GivenRole,
  type Layout,
  type MappingChoices,
} from '../../../spreadsheet/mapping';
import { attempt } from '../../../ui/controls/attempt';
import { Button } from '../../../ui/controls/Button';
import { Select, TextField } from '../../../ui/controls/fields';
import { SafeText } from '../../../ui/controls/SafeText';
import { useNaming } from '../../../ui/transaction/naming';
import { rich, t } from '../../../ui/wording/translate';
import { readTypeText } from '../../shared/type-text';
import { useSelection } from '../../shared/worker/wallet-state';
import { EntryFields, roleNames } from './UseFields';

interface Props {
  layout: Layout;
  choices: MappingChoices;
  onChange: (changes: MappingChoices) => void;
}

/** What the file lacks, given once for all rows. */
export function GivenValues({ layout, choices, onChange }: Props): ReactElement {
  const { network } = useSelection();
  const naming = useNaming();
  const given = { ...layout.given, ...choices.given };
  const { givenEntries: entries = [] } = choices;
  const give = (role: GivenRole, text: string): void =>
    onChange({ given: { ...choices.given, [role]: text } });
  const setEntries = (givenEntries: typeof entries): void => onChange({ givenEntries });
  const add = (use: Omit<EntryUse, 'role'>): void =>
    setEntries([...entries, { use: { role: 'entry', ...use }, text: '' }]);
  const usedKeys = [...layout.columns, ...entries].map(({ use }) => use.role === 'entry' && use.key);
  const type = attempt(() => readTypeText(given.type ?? '')).value;
  const typeName = type === undefined ? undefined : naming.type(network.id, type)?.name;
  const placeholders = {
    recipient: t('Required'),
    type: t('Required'),
    subject: t('None'),
    expiry: t('Never'),
  };

  return (
    <section className="stack tight" aria-label={t('The same for all rows')}>
      <h2 className="caption">{t('The same for all rows')}</h2>
      <div className="columns">
        {GIVEN_ROLES.filter((role) => !layout.columns.some(({ use }) => use.role === role)).map((role) =>
          role === 'action' ? (
            <Select
              key={role}
              label={t('Action')}
              value={given.action ?? 'issue'}
              options={[
                ['issue', t('Issue')],
                ['revoke', t('Revoke')],
              ]}
              onChange={(action) => give(role, action)}
            />
          ) : (
            <TextField
              key={role}
              label={roleNames()[role]}
              placeholder={placeholders[role]}
              hint={role === 'type' && typeName && <SafeText text={typeName} />}
              value={given[role] ?? ''}
              onChange={(text) => give(role, text)}
            />
          ),
        )}
      </div>
      {entries.map((entry, index) => (
        <div
          key={index}
          className="card stack tight"
          role="group"
          aria-label={t('Data field {number}', { number: index + 1 })}
        >
          <EntryFields
            use={entry.use}
            onChange={(use) => setEntries(entries.with(index, { ...entry, use }))}
          />
          <TextField
            label={t('Value')}
            value={entry.text}
            onChange={(text) => setEntries(entries.with(index, { ...entry, text }))}
          />
          <Button className="link" onClick={() => setEntries(entries.toSpliced(index, 1))}>
            {t('Remove')}
          </Button>
        </div>
      ))}
      <div className="buttons">
        {layout.fields
          .filter(({ key }) => !usedKeys.includes(key))
          .map(({ key, label, type }) => (
            <Button key={key} className="small" onClick={() => add({ key, type })}>
              <span>{rich('Add {field}', { field: <SafeText text={label} /> })}</span>
            </Button>
          ))}
        <Button className="small" onClick={() => add({ key: '', type: 'string' })}>
          {t('Add a data field')}
        </Button>
      </div>
    </section>
  );
}
