import { type ReactElement, useState } from 'react';
import { decodeText } from '../../files/text';
import { MAX_TRANSACTIONS } from '../../messages/limits';
import { type Inspection, readForInspection } from '../../review/inspect';
import { TextArea } from '../ui/fields';
import { FileField } from '../ui/files';
import { Form } from '../ui/Form';
import { Heading } from '../ui/Heading';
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
  const [text, setText] = useState('');
  const [inspections, setInspections] = useState<Inspection[]>();
  const clear = (): void => setInspections(undefined);

  function edit(next: string): void {
    setText(next);
    clear();
  }

  return (
    <div className="stack form-width">
      <Heading>Inspector</Heading>
      <p className="muted">
        Decode any association, check its id and proofs, and broadcast it. Checking needs no node.
      </p>
      <Form submit="Inspect" onSubmit={() => inspect(text).then(setInspections)}>
        <TextArea
          label="Transaction"
          hint="JSON, a list of them, or a body in hex or base58."
          rows={5}
          className="mono"
          value={text}
          onChange={edit}
        />
        <FileField
          label="Or open a file"
          onChoose={() => edit('')}
          onRead={(bytes) => inspect(decodeText(bytes)).then(setInspections)}
        />
      </Form>
      {inspections && <InspectionResult inspections={inspections} />}
    </div>
  );
}
