import { type ReactElement, type ReactNode, useCallback, useMemo, useState } from 'react';
import type { Answer } from '../../../messages/page';
import { putIntoIssuerFile } from '../../../proof/issuer-file';
import { issuerFileUrl } from '../../../proof/site';
import { fromBase58 } from '../../../protocol/bytes';
import { SIGNATURE_BYTES } from '../../../protocol/key-types';
import { Button } from '../../../ui/controls/Button';
import { TextArea } from '../../../ui/controls/fields';
import { saveFile } from '../../../ui/controls/files';
import { Form } from '../../../ui/controls/Form';
import { ErrorNotice, Notice } from '../../../ui/controls/Notice';
import { formatTime } from '../../../ui/wording/time';
import { rich, t } from '../../../ui/wording/translate';
import { missingFrom, type Published } from '../../shared/issuer/published';
import { clientFor } from '../../shared/node/use-node';
import { useOwnCall } from '../../shared/submission/use-own-call';
import { ask } from '../../shared/worker/ask';
import { live, useLive } from '../../shared/worker/live';
import { useSelection } from '../../shared/worker/wallet-state';
import { readWithdrawnIds, revokedInHistory } from './withdrawn-ids';

interface Props {
  site: string;
  published: Published;
}

function Standing({ published }: Pick<Props, 'published'>): ReactNode {
  const { address } = useSelection();
  const { value: own, error } = useLive(
    useMemo(() => live(() => ask('issuer.contents', { address })), [address]),
  );
  if (!own) return <ErrorNotice message={error} />;
  if (published.time === undefined)
    return (
      <Notice tone="info" role="status">
        {t('Nothing is published there for this account yet.')}
      </Notice>
    );
  const { withdrawals, descriptions } = missingFrom(published, own);
  const time = formatTime(published.time);
  if (withdrawals + descriptions === 0)
    return (
      <Notice tone="good" role="status" title={t('The published file is up to date')}>
        {t('It is from {time}.', { time })}
      </Notice>
    );
  return (
    <Notice tone="warning" role="status" title={t('Your published issuer file is behind')}>
      {t(
        'It is from {time}, and lacks {withdrawals, plural, one {# withdrawal} other {# withdrawals}} and {descriptions, plural, one {# description} other {# descriptions}}.',
        { time, withdrawals, descriptions },
      )}
    </Notice>
  );
}

function Written({ site, file }: { site: string; file: string }): ReactElement {
  return (
    <Notice tone="good" role="status" title={t('The file is signed')}>
      <p>
        {rich('It counts once it is at {url}.', { url: <span className="mono">{issuerFileUrl(site)}</span> })}
      </p>
      <p>
        {rich('The site must serve it without a redirect, and with the CORS header {header}.', {
          header: <span className="mono">{CORS_HEADER}</span>,
        })}
      </p>
      <div className="buttons">
        <Button className="primary" onClick={() => saveFile('lto-issuer.json', file)}>
          {t('Save the file')}
        </Button>
      </div>
    </Notice>
  );
}

const CORS_HEADER = 'Access-Control-Allow-Origin: *';

/** Signs a new text through the approval window, and puts it into the published file. */
export function WriteFile({ site, published }: Props): ReactElement {
  const { account, network, address } = useSelection();
  const [named, setNamed] = useState('');
  const call = useOwnCall(
    useCallback(
      (answer: Answer) => {
        if ('error' in answer) return {};
        const { text, signature } = answer.result as { text: string; signature: string };
        const signer = {
          keyType: account.keyType,
          publicKey: fromBase58(account.publicKey, 'publicKey', 33),
        };
        return {
          file: putIntoIssuerFile(published.text, {
            ...signer,
            text,
            signature: fromBase58(signature, 'signature', SIGNATURE_BYTES),
          }),
        };
      },
      [account, published],
    ),
  );

  async function write(): Promise<void> {
    const byHand = readWithdrawnIds(named, address);
    const history =
      network.node === undefined
        ? undefined
        : await clientFor(network.node, network.id)
            .history(address)
            .catch(() => undefined);
    const withdrawn = [
      ...published.withdrawn,
      ...byHand,
      ...(history ? revokedInHistory(history, address) : []),
    ];
    const connection = { account: account.publicKey, networkId: network.id };
    await call.start((callId) =>
      ask('issuer.submit', {
        callId,
        ...connection,
        site,
        withdrawn,
        descriptions: [...published.descriptions],
      }),
    );
  }

  return (
    <Form
      submit={t('Review the new file')}
      disabled={call.waiting}
      isSecondary={call.outcome?.file !== undefined}
      onSubmit={write}
    >
      <Standing published={published} />
      <TextArea
        label={t('Also withdraw')}
        hint={t(
          'What you revoked or changed in this wallet is withdrawn by itself. For any other issue, paste its proof, link or id, one on each line.',
        )}
        rows={2}
        className="mono"
        wrap="off"
        value={named}
        onChange={setNamed}
      />
      {call.waiting && (
        <Notice tone="info" role="status">
          {t('Go on in the approval window.')}
        </Notice>
      )}
      <ErrorNotice message={call.error} />
      {call.outcome &&
        (call.outcome.file ? (
          <Written site={site} file={call.outcome.file} />
        ) : (
          <Notice tone="info" role="status">
            {t('It was not approved, and nothing was signed.')}
          </Notice>
        ))}
    </Form>
  );
}
