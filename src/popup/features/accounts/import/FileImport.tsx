import { type ReactElement, useState } from 'react';
import { Button } from '../../../../ui/controls/Button';
import { PasswordField } from '../../../../ui/controls/fields';
import { FileField } from '../../../../ui/controls/files';
import { Form } from '../../../../ui/controls/Form';
import { t } from '../../../../ui/wording/translate';
import { counted } from '../../../../ui/wording/words';
import { type AccountFile, readAccountFile } from '../../../../vault/import/account-file';
import type { ImportedAccount } from '../../../../vault/import/imported-account';
import { MAX_NAME_LENGTH } from '../../../../vault/names';
import { ask } from '../../../shared/worker/ask';
import { AccountPreview } from './AccountPreview';
import type { AdditionProps, Additions } from './additions';

interface Opened {
  additions: Additions;
  /** The network of the addresses that the file states. */
  networkId?: string;
}

function openedFrom(imported: ImportedAccount[]): Opened {
  const accounts = imported.map(({ name, source }) => ({
    name: name?.trim().slice(0, MAX_NAME_LENGTH) || undefined,
    source,
    backedUp: true,
  }));
  return { additions: { accounts }, networkId: imported[0]?.networkId };
}

async function open(file: AccountFile, password: string): Promise<Opened> {
  if (file.kind === 'accounts') return openedFrom(file.accounts);
  if (file.kind === 'encrypted') return openedFrom(await file.open(password));
  const { accounts, ...rest } = await ask('backup.open', { json: file.json, password });
  return {
    additions: { accounts: accounts.map(({ name, source }) => ({ name, source, backedUp: true })), ...rest },
  };
}

export function FileImport({ networkId, onBack, onDone }: AdditionProps): ReactElement {
  const [file, setFile] = useState<AccountFile>();
  const [password, setPassword] = useState('');
  const [opened, setOpened] = useState<Opened>();
  const names = opened?.additions.names;
  const nameCount = names ? Object.keys(names.addresses).length + names.types.length : 0;

  function clear(): void {
    setFile(undefined);
    setOpened(undefined);
  }

  async function read(bytes: Uint8Array): Promise<void> {
    const found = readAccountFile(bytes);
    setFile(found);
    if (found.kind === 'accounts') setOpened(await open(found, ''));
  }

  async function submit(): Promise<void> {
    if (!file) throw new Error('Choose a file.');
    if (opened) await onDone(opened.additions);
    else setOpened(await open(file, password));
  }

  return (
    <Form submit={t('Continue')} onSubmit={submit} secondary={<Button onClick={onBack}>{t('Back')}</Button>}>
      <FileField
        label={t('Account file')}
        hint={t('A Liaison backup, an export of LTO’s web wallet, or lto-cli’s accounts.ini.')}
        onChoose={clear}
        onRead={read}
      />
      {file && !opened && (
        <PasswordField label={t('Password of the file')} autoFocus value={password} onChange={setPassword} />
      )}
      {opened && (
        <>
          <p role="status">
            The file holds {counted(opened.additions.accounts.length, 'account')}
            {nameCount > 0 && ` and ${counted(nameCount, 'name')}`}. Adding them removes nothing.
          </p>
          <ul className="list">
            {opened.additions.accounts.map(({ name, source }, index) => (
              <li key={index}>
                <AccountPreview title={name} source={source} networkId={opened.networkId ?? networkId} />
              </li>
            ))}
          </ul>
        </>
      )}
    </Form>
  );
}
