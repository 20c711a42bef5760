import { type ReactElement, useMemo, useState } from 'react';
import { KEY_TYPES, type KeyType } from '../../../../protocol/key-types';
import { attempt } from '../../../../ui/controls/attempt';
import { Button } from '../../../../ui/controls/Button';
import { Select, TextArea } from '../../../../ui/controls/fields';
import { Form } from '../../../../ui/controls/Form';
import { t } from '../../../../ui/wording/translate';
import { readPrivateKey } from '../../../../vault/import/private-key';
import { AccountPreview } from './AccountPreview';
import type { AdditionProps } from './additions';

export function KeyImport({ networkId, onBack, onDone }: AdditionProps): ReactElement {
  const [text, setText] = useState('');
  const [keyType, setKeyType] = useState<KeyType>('ed25519');
  const { value: source, error } = useMemo(
    () => attempt(() => readPrivateKey(text, keyType)),
    [text, keyType],
  );

  function submit(): unknown {
    if (!source) throw new Error(error);
    return onDone({ accounts: [{ source, backedUp: true }] });
  }

  return (
    <Form submit={t('Continue')} onSubmit={submit} secondary={<Button onClick={onBack}>{t('Back')}</Button>}>
      <TextArea
        label={t('Private key')}
        hint={t('In base58 or hex.')}
        rows={3}
        className="mono"
        value={text}
        onChange={setText}
      />
      <Select
        label={t('Key type')}
        value={keyType}
        options={KEY_TYPES.map((type) => [type, type])}
        onChange={setKeyType}
      />
      {source && (
        <div className="card">
          <AccountPreview source={source} networkId={networkId} />
        </div>
      )}
    </Form>
  );
}
