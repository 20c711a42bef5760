import { type ReactElement, useState } from 'react';
import { decodeText } from '../../../files/text';
import { MAX_TRANSACTIONS } from '../../../messages/limits';
import { type Inspection, readForInspection } from '../../../review/inspect';
import { TextArea } from '../../../ui/controls/fields';
import { FileField } from '../../../ui/controls/files';
import { Form } from '../../../ui/controls/Form';
import { Heading } from '../../../ui/controls/Heading';
import { t } from '../../../ui/wording/translate';
import { InspectionResult } from './InspectionResult';

const CHECKS_PER_TURN = 25;

/** Checking thousands of proofs takes seconds, so it leaves the page room to paint. */
async function inspect(text: string): Promise<Inspection[]> {
  const inspections: Inspection[] = [];
  for (const check of readForInspection(text, MAX_TRANSACTIONS)) {
    if (inspections.push(check()) % CHECKS_PER_TURN === 0)
      await new Promise((resolve) => setTimeout(resolve));
  }
  return inspections;
}

export function InspectorPage(): ReactElement {
  /** Pasted text, or that of a file, which may be too long to show in the field. */
  const [input, setInput] = useState({ text: '', isFile: false });
  const [result, setResult] = useState<{ text: string; inspections: Inspection[] }>();
  const run = (text: string): Promise<void> =>
    inspect(text).then((inspections) => setResult({ text, inspections }));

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
          hint={t('JSON, a list of them, or a body in hex or base58.')}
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
      {result?.text === input.text && <InspectionResult inspections={result.inspections} />}
    </div>
  );
}
