import { type ReactElement, useState } from 'react';
import { Choices } from '../../../../ui/controls/fields';
import { Heading } from '../../../../ui/controls/Heading';
import type { AdditionProps } from './additions';
import { FileImport } from './FileImport';
import { KeyImport } from './KeyImport';
import { PhraseImport } from './PhraseImport';

const FORMS = { phrase: PhraseImport, key: KeyImport, file: FileImport };

const WAYS = [
  ['phrase', 'Phrase'],
  ['key', 'Key'],
  ['file', 'File or backup'],
] as const;

export function ImportAccounts(props: AdditionProps): ReactElement {
  const [way, setWay] = useState<keyof typeof FORMS>('phrase');
  const Import = FORMS[way];
  return (
    <div className="stack">
      <Heading>Import an account</Heading>
      <Choices label="Import from" look="tabs" value={way} options={WAYS} onChange={setWay} />
      <Import {...props} />
    </div>
  );
}
