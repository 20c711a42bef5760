import { type ReactElement, type ReactNode, useState } from 'react';
import { PasswordField } from '../../../ui/controls/fields';
import { Form } from '../../../ui/controls/Form';
import { t } from '../../../ui/wording/translate';
import { checkNewPassword, MIN_PASSWORD_LENGTH, normalizePassword } from '../../../vault/password-rules';

interface Props {
  labels: [password: string, confirmation: string];
  submit: string;
  onSubmit: (password: string) => Promise<void>;
  secondary?: ReactNode;
  /** Fields that come first. */
  children?: ReactNode;
}

export function NewPassword({ labels, submit, onSubmit, secondary, children }: Props): ReactElement {
  const [password, setPassword] = useState('');
  const [confirmation, setConfirmation] = useState('');

  function save(): Promise<void> {
    checkNewPassword(password);
    if (normalizePassword(password) !== normalizePassword(confirmation))
      throw new Error(t('The two passwords differ.'));
    return onSubmit(password);
  }

  return (
    <Form submit={submit} onSubmit={save} secondary={secondary}>
      {children}
      <PasswordField
        label={labels[0]}
        hint={t('At least {minimum} characters. Nobody can recover it for you.', {
          minimum: MIN_PASSWORD_LENGTH,
        })}
        value={password}
        onChange={setPassword}
        autoFocus={!children}
      />
      <PasswordField label={labels[1]} value={confirmation} onChange={setConfirmation} />
    </Form>
  );
}
