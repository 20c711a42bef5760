import type { ReactElement } from 'react';
import { DialogButton } from '../../../ui/controls/Dialog';
import type { Names } from '../../../vault/names';
import { ask } from '../worker/ask';
import { useWallet } from '../worker/wallet-state';
import { NameForm } from './NameForm';

export function NameButton({
  kind,
  subject,
  label,
}: {
  kind: keyof Names;
  subject: string;
  label: string;
}): ReactElement {
  const current = useWallet().names[kind][subject];
  return (
    <DialogButton label={label} title={kind === 'types' ? `Name type ${subject}` : 'Name this address'}>
      {(close) => (
        <NameForm
          initial={current}
          onSave={(name) => ask('names.set', { kind, key: subject, name: name || undefined }).then(close)}
        >
          {kind === 'addresses' && <p className="mono">{subject}</p>}
        </NameForm>
      )}
    </DialogButton>
  );
}
