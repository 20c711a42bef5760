import { type ReactElement, useState } from 'react';
import { decodeText } from '../../../files/text';
import { MAX_TRANSACTIONS } from '../../../messages/limits';
import { type Inspection, readForInspection } from '../../../review/inspect';
import { TextArea } from '../../../ui/controls/fields';
import { FileField } from '../../../ui/controls/files';
import { Form } from '../../../ui/controls/Form';
import { Heading } from '../../../ui/controls/Heading';
import { Notice } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';
import { IdLookUp } from './IdLookUp';
import { InspectionResult } from './InspectionResult';

const CHECKS_PER_TURN = 25;

type Findings = { inspections: Inspection[]; skipped: number } | { id: string };

/** Checking thousands of proofs takes seconds, so it leaves the page room to paint. */
async function inspect(text: string): Promise<Findings> {
  const input = readForInspection(text, MAX_TRANSACTIONS);
  if (input.kind === 'id') return input;
  const inspections: Inspection[] = [];
  for (const check of input.pending) {
    if (inspections.push(check()) % CHECKS_PER_TURN === 0)
      await new Promise((resolve) => setTimeout(resolve));
  }
  return { inspections, skipped: input.skipped };
}

function Result({ findings }: { findings: Findings }): ReactElement {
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
  const run = (text: string): Promise<void> =>
    inspect(text).then((findings) => setResult({ text, findings }));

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
          hint={t('JSON, a list of them, a body in hex or base58, or an id.')}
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
      {/* A long check may end after the input has changed. */}
      {result?.text === input.text && <Result findings={result.findings} />}
    </div>
  );
}
