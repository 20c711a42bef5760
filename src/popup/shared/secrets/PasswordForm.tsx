import { type ReactElement, type ReactNode, useState } from 'react';
import { PasswordField } from '../../../ui/controls/fields';
import { Form } from '../../../ui/controls/Form';
import { t } from '../../../ui/wording/translate';

interface Props {
  submit: string;
  danger?: boolean;
  onSubmit: (password: string) => Promise<unknown>;
  children: ReactNode;
}

/** For what must not be open to whoever sits down at an unlocked wallet. */
export function PasswordForm({ submit, danger, onSubmit, children }: Props): ReactElement {
  const [password, setPassword] = useState('');
  return (
    <Form submit={submit} danger={danger} onSubmit={() => onSubmit(password)}>
      {children}
      <PasswordField label={t('Password')} value={password} onChange={setPassword} />
    </Form>
  );
}
