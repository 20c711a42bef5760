import { type ReactElement, type ReactNode, useState } from 'react';
import { MAX_NAME_LENGTH } from '../../../vault/names';
import { TextField } from '../../../ui/controls/fields';
import { Form } from '../../../ui/controls/Form';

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
    <Form submit="Save" onSubmit={() => onSave(name.trim())}>
      {children}
      <TextField
        label="Name"
        hint={required ? undefined : 'Only you see it. Leave it empty to remove the name.'}
        maxLength={MAX_NAME_LENGTH}
        value={name}
        onChange={setName}
      />
    </Form>
  );
}
