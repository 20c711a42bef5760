import type { ReactElement, ReactNode } from 'react';
import type { Proof } from '../../proof/proof';
import { encodeBody } from '../../protocol/codec';
import { describeNetwork } from '../../protocol/network';
import { senderOf, transactionId } from '../../protocol/transaction';
import { SafeText } from '../controls/SafeText';
import { DescribedSentence } from '../transaction/DescribedSentence';
import { descriptionOf, NamingContext, typeLabel, typeName, useNaming } from '../transaction/naming';
import { subjectText } from '../transaction/values';
import { formatExpiry, formatTime } from '../wording/time';
import { t } from '../wording/translate';
import { layOutPaper } from './paper-layout';
import { fitsQrCode, ProofQrCode } from './ProofQrCode';

interface Props {
  proof: Proof;
  /** The link, or the proof's text when there is no verifier. */
  code: string;
  verifier?: string;
}

function Row({ label, children }: { label: ReactNode; children: ReactNode }): ReactElement {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function howToCheck(code: string, verifier: string | undefined): string {
  if (!fitsQrCode(code))
    return t('The proof is too long for a QR code. Ask the holder for its link or its text.');
  return verifier
    ? t('Scan the code to check who signed it and whether it still stands.')
    : t(
        'Scan the code, and paste its text into a verifier to check who signed it and whether it still stands.',
      );
}

/** One sheet of paper. It gives no status, which would go stale, and no name from anybody's address book. */
export function Certificate({ proof, code, verifier }: Props): ReactElement {
  const issue = proof.signed.transaction;
  const { networkId, associationType, subject, recipient } = issue;
  const naming = useNaming();
  const description = descriptionOf(naming, issue);
  const { rows, needsSmallPrint } = layOutPaper(proof, description);
  const left = issue.data.length - rows.length;
  return (
    <NamingContext value={{ ...naming, address: () => undefined }}>
      <article className={needsSmallPrint ? 'certificate small-print' : 'certificate'}>
        <header>
          <p>{t('Certificate')}</p>
          <h1>
            <SafeText
              text={
                typeName(naming, networkId, associationType) ?? typeLabel(naming, networkId, associationType)
              }
            />
          </h1>
          {description?.sentence && <DescribedSentence sentence={description.sentence} statement={issue} />}
        </header>
        <dl>
          {rows.map(({ key, label, value }) => (
            <Row key={key} label={<SafeText text={label} />}>
              <SafeText text={value} />
            </Row>
          ))}
          {left > 0 && (
            <small>
              {t('{count, plural, one {# more field is} other {# more fields are}} not printed.', {
                count: left,
              })}
            </small>
          )}
        </dl>
        <dl>
          {subject.length > 0 && (
            <Row label={<SafeText text={description?.subject ?? t('Subject')} />}>
              <SafeText text={subjectText(subject)} />
            </Row>
          )}
          <Row label={t('Recipient')}>
            <span className="mono">{recipient}</span>
          </Row>
          <Row label={t('Signed by')}>
            <span className="mono">{senderOf(issue)}</span>
          </Row>
          <Row label={t('Dated')}>{formatTime(issue.timestamp)}</Row>
          <Row label={t('Expires')}>{formatExpiry(issue.expires)}</Row>
        </dl>
        <footer>
          {fitsQrCode(code) && <ProofQrCode text={code} />}
          <div className="stack tight">
            <strong>{t('This paper proves nothing by itself.')}</strong>
            <p>{howToCheck(code, verifier)}</p>
            {proof.site && <p>{t('The proof names the site {site}.', { site: proof.site })}</p>}
            <small>
              {t('Type {number} on {network}', {
                number: String(associationType),
                network: describeNetwork(networkId),
              })}
            </small>
            <small className="mono">{transactionId(encodeBody(issue))}</small>
          </div>
        </footer>
      </article>
    </NamingContext>
  );
}
