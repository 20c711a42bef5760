import { type ReactElement, type ReactNode, useState } from 'react';
import { TextField } from '../../../ui/controls/fields';
import { Form } from '../../../ui/controls/Form';
import { t } from '../../../ui/wording/translate';
import { MAX_NAME_LENGTH } from '../../../vault/names';

interface Props {
  initial?: string;
  required?: boolean;
  onSave: (name: string) => Promise<unknown>;
  /** Fields that come first. */
  children?: ReactNode;
}

export function NameForm({ initial = '', required, onSave, children }: Props): ReactElement {
  const [name, setName] = useState(initial);
  return (
    <Form submit={t('Save')} onSubmit={() => onSave(name.trim())}>
      {children}
      <TextField
        label={t('Name')}
        hint={required ? undefined : t('Only you see it. Leave it empty to remove the name.')}
        maxLength={MAX_NAME_LENGTH}
        value={name}
        onChange={setName}
      />
    </Form>
  );
}
