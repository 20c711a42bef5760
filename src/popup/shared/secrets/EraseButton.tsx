import { type ReactElement, useState } from 'react';
import { Button } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/Dialog';
import { TextField } from '../../../ui/controls/fields';
import { Form } from '../../../ui/controls/Form';
import { Notice } from '../../../ui/controls/Notice';
import { ask } from '../worker/ask';
import { counted } from '../../../ui/wording/words';
import { useWallet } from '../worker/wallet-state';

const CONFIRMATION = 'erase';

function EraseForm({ onCancel }: { onCancel: () => void }): ReactElement {
  const [typed, setTyped] = useState('');
  const unsaved = useWallet().accounts.filter(({ backedUp }) => !backedUp).length;
  return (
    <Form
      submit="Erase wallet"
      danger
      disabled={typed.trim().toLowerCase() !== CONFIRMATION}
      secondary={<Button onClick={onCancel}>Keep it</Button>}
      onSubmit={() => ask('vault.reset', {})}
    >
      <Notice tone="serious" title="This cannot be undone">
        <p>
          It deletes every key, site connection, name and the activity from this browser. An account whose
          phrase, private key or backup file you do not have is lost for good.
        </p>
        {unsaved > 0 && <p>The phrase of {counted(unsaved, 'account')} was never confirmed or backed up.</p>}
      </Notice>
      <TextField label={`Type “${CONFIRMATION}” to confirm`} value={typed} onChange={setTyped} />
    </Form>
  );
}

export function EraseButton({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children?: string;
}): ReactElement {
  return (
    <DialogButton label={label} className={className} title="Erase this wallet">
      {(close) => (
        <>
          {children && <p>{children}</p>}
          <EraseForm onCancel={close} />
        </>
      )}
    </DialogButton>
  );
}
