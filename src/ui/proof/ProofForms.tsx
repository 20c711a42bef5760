import { type ReactElement, type ReactNode, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { type Proof, writeProof } from '../../proof/proof';
import { linkTo } from '../../proof/proof-text';
import { Button } from '../controls/Button';
import { CopyButton } from '../controls/CopyButton';
import { TextField } from '../controls/fields';
import { Notice } from '../controls/Notice';
import { t } from '../wording/translate';
import { Certificate } from './Certificate';
import './proof.css';
import { fitsQrCode, ProofQrCode } from './ProofQrCode';

interface Props {
  proof: Proof;
  /** With none, there is no link, and the QR code holds the text. */
  verifier?: string;
  /** Stands in for the print button, in a window that cannot print. */
  instead?: ReactNode;
}

function Copyable({ label, copy, text }: { label: string; copy: string; text: string }): ReactElement {
  return (
    <div className="copyable">
      <TextField
        label={label}
        className="mono"
        readOnly
        value={text}
        onChange={() => undefined}
        onFocus={({ target }) => target.select()}
      />
      <CopyButton label={copy} text={text} />
    </div>
  );
}

/** A proof as a QR code, a link, text and a certificate. */
export function ProofForms({ proof, verifier, instead }: Props): ReactElement {
  // It stays once it was asked for, since a phone lays out the paper well after `print` has returned.
  const [hasPrinted, setHasPrinted] = useState(false);
  const text = writeProof(proof);
  const link = verifier ? linkTo(verifier, text) : undefined;
  const code = link ?? text;
  return (
    <div className="stack proof-forms">
      {fitsQrCode(code) ? (
        <ProofQrCode text={code} />
      ) : (
        <Notice tone="info">{t('This proof is too long for a QR code. Copy it instead.')}</Notice>
      )}
      {link && <Copyable label={t('Link')} copy={t('Copy link')} text={link} />}
      <Copyable label={t('Proof')} copy={t('Copy proof')} text={text} />
      {instead ?? (
        <Button
          onClick={() => {
            flushSync(() => setHasPrinted(true));
            print();
          }}
        >
          {t('Print certificate')}
        </Button>
      )}
      {hasPrinted &&
        createPortal(<Certificate proof={proof} code={code} verifier={verifier} />, document.body)}
    </div>
  );
}
