import { type ReactElement, useState } from 'react';
import type { Names as NameBook } from '../../../vault/names';
import { readTypeText } from '../../shared/type-text';
import { NameButton } from '../../shared/names/NameButton';
import { NamedAddress, TypeValue } from '../../shared/transaction/values';
import { DialogButton } from '../../../ui/controls/Dialog';
import { TextField } from '../../../ui/controls/fields';
import { ask } from '../../shared/worker/ask';
import { useWallet } from '../../shared/worker/wallet-state';
import { NameForm } from '../../shared/names/NameForm';

type Kind = keyof NameBook;

function NewName({ kind, close }: { kind: Kind; close: () => void }): ReactElement {
  const [subject, setSubject] = useState('');

  async function save(name: string): Promise<void> {
    await ask('names.set', {
      kind,
      key: kind === 'types' ? String(readTypeText(subject)) : subject.trim(),
      name,
    });
    close();
  }

  return (
    <NameForm required onSave={save}>
      <TextField
        label={kind === 'types' ? 'Type' : 'Address'}
        className="mono"
        value={subject}
        onChange={setSubject}
      />
    </NameForm>
  );
}

export function Names(): ReactElement {
  const { names } = useWallet();
  const named = (['addresses', 'types'] as const).flatMap((kind) =>
    Object.keys(names[kind]).map((subject) => ({ kind, subject })),
  );
  return (
    <section className="stack tight" aria-label="Names">
      <h2>Names</h2>
      <p className="muted">A name shows beside its address or type, and only in this wallet.</p>
      {named.length > 0 && (
        <ul className="list">
          {named.map(({ kind, subject }) => (
            <li key={subject} className="spread">
              {kind === 'types' ? <TypeValue type={BigInt(subject)} /> : <NamedAddress address={subject} />}
              <NameButton kind={kind} subject={subject} label="Edit" />
            </li>
          ))}
        </ul>
      )}
      <div className="buttons">
        <DialogButton label="Name an address" title="Name an address">
          {(close) => <NewName kind="addresses" close={close} />}
        </DialogButton>
        <DialogButton label="Name a type" title="Name an association type">
          {(close) => <NewName kind="types" close={close} />}
        </DialogButton>
      </div>
    </section>
  );
}
