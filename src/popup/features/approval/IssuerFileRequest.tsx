import { type ReactElement, useMemo } from 'react';
import { parseIssuerText } from '../../../proof/issuer-text';
import { fromBase64, fromUtf8 } from '../../../protocol/bytes';
import { Detail, Details, Disclosure } from '../../../ui/controls/Details';
import { Heading } from '../../../ui/controls/Heading';
import { VirtualList } from '../../../ui/controls/VirtualList';
import { DescriptionDetails } from '../../../ui/transaction/DescriptionDetails';
import { AddressDetail } from '../../../ui/transaction/fields';
import { formatTime } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import { ask } from '../../shared/worker/ask';
import { Decision } from './Decision';
import type { ShownRequest } from './queue-state';

export function IssuerFileRequest({ request: { id, bodies } }: { request: ShownRequest }): ReactElement {
  const { site, address, time, descriptions, withdrawn } = useMemo(
    () => parseIssuerText(fromUtf8(fromBase64(bodies.join(''), 'text')) ?? ''),
    [bodies],
  );
  return (
    <>
      <main className="stack" tabIndex={0}>
        <div>
          <Heading>{t('Sign the issuer file for {site}', { site })}</Heading>
          <p className="muted follows">
            {t(
              'Once it is on that site, anyone can read it. Each proof of this account that it does not withdraw then shows as active. It costs nothing.',
            )}
          </p>
        </div>
        <Details>
          <AddressDetail label={t('Account')} address={address} />
          <Detail label={t('As of')}>{formatTime(time)}</Detail>
          <Detail label={t('Withdraws')}>
            {t('{count, plural, one {# issue} other {# issues}}', { count: withdrawn.length })}
          </Detail>
        </Details>
        {descriptions.map((description) => (
          <section key={description.associationType} className="stack tight">
            <h2>{t('Type {number}', { number: description.associationType })}</h2>
            <DescriptionDetails description={description} />
          </section>
        ))}
        {withdrawn.length > 0 && (
          <Disclosure summary={t('Details')}>
            {() => (
              <VirtualList label={t('Withdraws')} items={withdrawn} rowHeight={56}>
                {(withdrawnId) => <p className="row mono">{withdrawnId}</p>}
              </VirtualList>
            )}
          </Disclosure>
        )}
      </main>
      <Decision id={id} label={t('Approve')} approve={() => ask('queue.approve', { id })} />
    </>
  );
}
