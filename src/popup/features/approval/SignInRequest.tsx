import type { ReactElement } from 'react';
import type { SigningTask } from '../../../messages/views';
import { fromBase64, fromUtf8 } from '../../../protocol/bytes';
import { parseSignIn } from '../../../protocol/sign-in';
import { Detail, Details, Disclosure } from '../../../ui/controls/Details';
import { Heading } from '../../../ui/controls/Heading';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { AddressDetail, NetworkDetail } from '../../../ui/transaction/fields';
import { formatTime } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import { ask } from '../../shared/worker/ask';
import { Decision } from './Decision';
import type { ShownRequest } from './queue-state';

export function SignInRequest({
  request: { id, bodies },
  task,
}: {
  request: ShownRequest;
  task: SigningTask;
}): ReactElement {
  const text = fromUtf8(fromBase64(bodies.join(''), 'message')) ?? '';
  const { domain, address, statement, nonce, expirationTime } = parseSignIn(text);
  const expiry = expirationTime === undefined ? undefined : Date.parse(expirationTime);
  return (
    <>
      <main className="stack" tabIndex={0}>
        <Heading>{t('Sign in to {domain}', { domain })}</Heading>
        <p className="muted">
          {t('This proves to the site that the account is yours. It is not a transaction and costs nothing.')}
        </p>
        {expiry !== undefined && expiry <= Date.now() && (
          <Notice tone="warning" title={t('The expiry is in the past')}>
            {t('The site’s server should refuse this sign-in.')}
          </Notice>
        )}
        <Details>
          <AddressDetail label={t('Account')} address={address} />
          <NetworkDetail networkId={task.networkId} />
          <Detail label={t('Expires')}>{expiry === undefined ? t('never') : formatTime(expiry)}</Detail>
          <Detail label={t('Nonce')}>
            <SafeText text={nonce} />
          </Detail>
          {statement !== undefined && (
            <Detail label={t('The site’s statement')} wide>
              <SafeText text={statement} />
            </Detail>
          )}
        </Details>
        <Disclosure summary={t('Whole message')}>
          {() => (
            <div className="card mono">
              {text.split('\n').map((line, index) => (
                <p key={index} className="message-line">
                  <SafeText text={line} />
                </p>
              ))}
            </div>
          )}
        </Disclosure>
      </main>
      <Decision id={id} label={t('Approve')} approve={() => ask('queue.approve', { id })} />
    </>
  );
}
