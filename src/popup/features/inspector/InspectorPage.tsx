import { type ReactElement, useState } from 'react';
import { decodeText } from '../../../files/text';
import { MAX_TRANSACTIONS } from '../../../messages/limits';
import { looksLikeProof } from '../../../proof/proof-text';
import type { OnProgress } from '../../../protocol/verify-many';
import { inspectAll, type Inspection, readForInspection } from '../../../review/inspect';
import { TextArea } from '../../../ui/controls/fields';
import { FileField } from '../../../ui/controls/files';
import { Form } from '../../../ui/controls/Form';
import { Heading } from '../../../ui/controls/Heading';
import { Notice } from '../../../ui/controls/Notice';
import { ProofCheck } from '../../../ui/proof/ProofCheck';
import { t } from '../../../ui/wording/translate';
import { networkById, useWallet } from '../../shared/worker/wallet-state';
import { IdLookUp } from './IdLookUp';
import { InspectionResult } from './InspectionResult';

type Findings = { inspections: Inspection[]; skipped: number } | { id: string } | { proof: string };

async function inspect(text: string, onProgress: OnProgress): Promise<Findings> {
  if (looksLikeProof(text)) return { proof: text };
  const input = readForInspection(text, MAX_TRANSACTIONS);
  return input.kind === 'id'
    ? input
    : { inspections: await inspectAll(input.pending, onProgress), skipped: input.skipped };
}

function Result({ findings }: { findings: Findings }): ReactElement {
  const wallet = useWallet();
  if ('proof' in findings)
    return (
      <ProofCheck
        key={findings.proof}
        text={findings.proof}
        node={(networkId) => networkById(wallet, networkId).node}
        verifier={wallet.settings.verifier}
      />
    );
  if ('id' in findings) return <IdLookUp id={findings.id} />;
  return (
    <>
      {findings.skipped > 0 && (
        <Notice tone="info" role="status">
          {t(
            '{count, plural, one {# other item is skipped: it is not an association.} other {# other items are skipped: they are not associations.}}',
            { count: findings.skipped },
          )}
        </Notice>
      )}
      <InspectionResult inspections={findings.inspections} />
    </>
  );
}

export function InspectorPage(): ReactElement {
  /** Pasted text, or that of a file, which may be too long to show in the field. */
  const [input, setInput] = useState({ text: '', isFile: false });
  const [result, setResult] = useState<{ text: string; findings: Findings }>();
  const [progress, setProgress] = useState<number>();
  const run = (text: string): Promise<void> =>
    inspect(text, (done, total) => setProgress(done / total))
      .then((findings) => setResult({ text, findings }))
      .finally(() => setProgress(undefined));

  function open(bytes: Uint8Array): Promise<void> {
    const text = decodeText(bytes);
    setInput({ text, isFile: true });
    return run(text);
  }

  return (
    <div className="stack form-width">
      <Heading>{t('Inspector')}</Heading>
      <p className="muted">
        {t('Decode any association, check its id and proofs, and broadcast it. Checking needs no node.')}
      </p>
      <Form submit={t('Inspect')} onSubmit={() => run(input.text)}>
        <TextArea
          label={t('Transaction')}
          hint={t('JSON, a list of them, a body in hex or base58, an id, or a proof or its link.')}
          rows={5}
          className="mono"
          value={input.isFile ? '' : input.text}
          onChange={(text) => setInput({ text, isFile: false })}
        />
        <FileField
          label={t('Or open a file')}
          onChoose={() => setInput({ text: '', isFile: false })}
          onRead={open}
        />
      </Form>
      {progress !== undefined && <progress aria-label={t('Checking the signatures')} value={progress} />}
      {/* A long check may end after the input has changed. */}
      {result?.text === input.text && <Result findings={result.findings} />}
    </div>
  );
}
