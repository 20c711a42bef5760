import type { ReactElement } from 'react';
import { ActionButton } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/Dialog';
import { Notice } from '../../../ui/controls/Notice';
import { NamedAddress } from '../../../ui/transaction/NamedAddress';
import { t } from '../../../ui/wording/translate';
import type { PublicAccount } from '../../../vault/accounts';
import { NameForm } from '../../shared/names/NameForm';
import { PasswordForm } from '../../shared/secrets/PasswordForm';
import { ask } from '../../shared/worker/ask';
import { accountAddress, useSelection, useWallet } from '../../shared/worker/wallet-state';
import { RevealButton } from './RevealButton';

function WhatIsLost({ account }: { account: PublicAccount }): ReactElement {
  const { accounts, sites } = useWallet();
  const { publicKey, phrase, backedUp } = account;
  const phraseStays = accounts.some(
    (other) => other !== account && phrase && other.phrase?.group === phrase.group,
  );
  const connected = sites.filter(
    ({ state }) => state.kind === 'connected' && state.account === publicKey,
  ).length;
  const [title, loss] = phraseStays
    ? [
        t('Its phrase stays in the wallet'),
        t('You can add the account again from that phrase, with nonce {nonce}.', {
          nonce: phrase?.nonce ?? 0,
        }),
      ]
    : phrase
      ? [
          t('Its phrase is deleted'),
          t(
            'Without your own copy of the phrase or a backup file, its LTO is lost and its associations can never be revoked.',
          ),
        ]
      : [
          t('Its private key is deleted'),
          t(
            'Without your own copy of the private key or a backup file, its LTO is lost and its associations can never be revoked.',
          ),
        ];
  return (
    <Notice tone={phraseStays ? 'warning' : 'serious'} title={title}>
      <p>{loss}</p>
      {!backedUp && !phraseStays && <p>{t('You never confirmed or backed up this phrase.')}</p>}
      {connected > 0 && (
        <p>{t('This disconnects {count, plural, one {# site} other {# sites}}.', { count: connected })}</p>
      )}
    </Notice>
  );
}

export function AccountRow({ account }: { account: PublicAccount }): ReactElement {
  const { accounts } = useWallet();
  const { publicKey, name, keyType, phrase } = account;
  const address = accountAddress(publicKey, useSelection().network.id);
  return (
    <li className="stack tight">
      <NamedAddress name={name} address={address} />
      <small>
        {keyType} · {phrase ? t('phrase {group}, nonce {nonce}', phrase) : t('from a private key')}
      </small>
      <div className="buttons">
        <DialogButton label={t('Rename')} title={t('Rename the account')}>
          {(close) => (
            <NameForm
              initial={name}
              required
              onSave={(next) => ask('accounts.rename', { account: publicKey, name: next }).then(close)}
            />
          )}
        </DialogButton>
        <RevealButton account={account} />
        {phrase && (
          <ActionButton
            className="small"
            action={() => ask('accounts.addFromPhrase', { account: publicKey })}
          >
            {t('Add next from phrase')}
          </ActionButton>
        )}
        {accounts.length > 1 && (
          <DialogButton label={t('Remove')} title={t('Remove {name}', { name })}>
            {() => (
              <PasswordForm
                submit={t('Remove account')}
                danger
                onSubmit={(password) => ask('accounts.remove', { account: publicKey, password })}
              >
                <p className="mono">{address}</p>
                <WhatIsLost account={account} />
              </PasswordForm>
            )}
          </DialogButton>
        )}
      </div>
    </li>
  );
}
