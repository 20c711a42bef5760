import { type ReactElement, useState } from 'react';
import { Button } from '../../../ui/controls/Button';
import { CopyButton } from '../../../ui/controls/CopyButton';
import { Disclosure } from '../../../ui/controls/Details';
import { DialogButton } from '../../../ui/controls/Dialog';
import { Notice } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';
import type { AccountSource } from '../../../vault/account-source';
import type { PublicAccount } from '../../../vault/accounts';
import { exportPrivateKey } from '../../../vault/import/private-key';
import { PasswordForm } from '../../shared/secrets/PasswordForm';
import { ask } from '../../shared/worker/ask';
import { PhraseCheck } from './PhraseCheck';
import { PhraseWords } from './PhraseWords';

function PrivateKey({ source, keyType }: { source: AccountSource; keyType: string }): ReactElement {
  const key = exportPrivateKey(source);
  return (
    <div className="stack tight">
      <p className="card mono" translate="no" spellCheck={false}>
        {key}
      </p>
      <div className="spread">
        <small>{t('Key type {keyType}, in base58.', { keyType })}</small>
        <CopyButton label={t('Copy key')} text={key} />
      </div>
    </div>
  );
}

function Reveal({ account, close }: { account: PublicAccount; close: () => void }): ReactElement {
  const [source, setSource] = useState<AccountSource>();
  const [checking, setChecking] = useState(false);
  const { publicKey, keyType, backedUp } = account;

  if (!source) {
    return (
      <PasswordForm
        submit={t('Reveal')}
        onSubmit={(password) => ask('accounts.reveal', { account: publicKey, password }).then(setSource)}
      >
        <Notice tone="warning">
          {t('Anyone who sees this can sign as you. No site or helpdesk ever needs it.')}
        </Notice>
      </PasswordForm>
    );
  }
  if (source.kind === 'key') return <PrivateKey source={source} keyType={keyType} />;
  if (checking) {
    return (
      <PhraseCheck
        phrase={source.phrase}
        onPassed={() => ask('accounts.markBackedUp', { accounts: [publicKey] }).then(close)}
        secondary={<Button onClick={() => setChecking(false)}>{t('Back')}</Button>}
      />
    );
  }
  return (
    <>
      <PhraseWords phrase={source.phrase} />
      {source.kind === 'bip39' && (
        <p>
          {t('This is a secp256k1 account at {path}.', {
            path: `m/44'/${source.coinType}'/0'/0/${source.nonce}`,
          })}
        </p>
      )}
      {source.kind === 'phrase' && source.nonce > 0 && (
        <p>{t('This account has nonce {nonce}. Note that with the words.', { nonce: source.nonce })}</p>
      )}
      <Disclosure summary={t('Private key')}>
        {() => <PrivateKey source={source} keyType={keyType} />}
      </Disclosure>
      {!backedUp && (
        <Button className="primary" onClick={() => setChecking(true)}>
          {t('I have written them down')}
        </Button>
      )}
    </>
  );
}

export function RevealButton({ account, label }: { account: PublicAccount; label?: string }): ReactElement {
  // The key below drops a revealed secret if another window changes the account under the dialog.
  const { name, phrase } = account;
  return (
    <DialogButton
      label={label ?? (phrase ? t('Reveal phrase') : t('Reveal private key'))}
      title={phrase ? t('The phrase of {name}', { name }) : t('The private key of {name}', { name })}
    >
      {(close) => <Reveal key={account.publicKey} account={account} close={close} />}
    </DialogButton>
  );
}
