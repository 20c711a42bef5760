import type { ReactElement } from 'react';
import type { PublicAccount } from '../../../vault/accounts';
import { counted } from '../../../ui/wording/words';
import { NameForm } from '../../shared/names/NameForm';
import { NamedAddress } from '../../shared/transaction/values';
import { ActionButton } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/Dialog';
import { Notice } from '../../../ui/controls/Notice';
import { ask } from '../../shared/worker/ask';
import { accountAddress, useSelection, useWallet } from '../../shared/worker/wallet-state';
import { PasswordForm } from '../../shared/secrets/PasswordForm';
import { RevealButton } from '../../shared/secrets/RevealButton';

function WhatIsLost({ account }: { account: PublicAccount }): ReactElement {
  const { accounts, sites } = useWallet();
  const { publicKey, phrase, backedUp } = account;
  const phraseStays = accounts.some(
    (other) => other !== account && phrase && other.phrase?.group === phrase.group,
  );
  const connected = sites.filter(
    ({ state }) => state.kind === 'connected' && state.account === publicKey,
  ).length;
  const secret = phrase ? 'phrase' : 'private key';
  return (
    <Notice
      tone={phraseStays ? 'warning' : 'serious'}
      title={phraseStays ? 'Its phrase stays in the wallet' : `Its ${secret} is deleted`}
    >
      <p>
        {phraseStays
          ? `You can add the account again from that phrase, with nonce ${phrase?.nonce ?? 0}.`
          : `Without your own copy of the ${secret} or a backup file, its LTO is lost and its associations can never be revoked.`}
      </p>
      {!backedUp && !phraseStays && <p>You never confirmed or backed up this phrase.</p>}
      {connected > 0 && <p>This disconnects {counted(connected, 'site')}.</p>}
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
        {keyType} · {phrase ? `phrase ${phrase.group}, nonce ${phrase.nonce}` : 'from a private key'}
      </small>
      <div className="buttons">
        <DialogButton label="Rename" title="Rename the account">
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
            Add next from phrase
          </ActionButton>
        )}
        {accounts.length > 1 && (
          <DialogButton label="Remove" title={`Remove ${name}`}>
            {() => (
              <PasswordForm
                submit="Remove account"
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
