import { type ReactElement, useState } from 'react';
import { generatePhrase } from '../../vault/import/phrase';
import type { AdditionProps } from '../import/additions';
import { ActionButton, Button } from '../ui/Button';
import { Form } from '../ui/Form';
import { Heading } from '../ui/Heading';
import { PhraseCheck } from './PhraseCheck';
import { PhraseWords } from './PhraseWords';

export function CreatePhrase({ onBack, onDone }: AdditionProps): ReactElement {
  // Made once: the words that are shown and the words that are saved are this one value.
  const [phrase] = useState(generatePhrase);
  const [checking, setChecking] = useState(false);
  const finish = (backedUp: boolean): unknown =>
    onDone({ accounts: [{ source: { kind: 'phrase', phrase, nonce: 0 }, backedUp }] });

  if (checking) {
    return (
      <div key="check" className="stack">
        <Heading>Check your copy</Heading>
        <PhraseCheck
          phrase={phrase}
          onPassed={() => finish(true)}
          secondary={<Button onClick={() => setChecking(false)}>Back</Button>}
        />
        <ActionButton className="link" action={() => finish(false)}>
          Remind me later
        </ActionButton>
      </div>
    );
  }
  return (
    <div key="words" className="stack">
      <Heading>Write down these 15 words</Heading>
      <Form
        submit="Continue"
        onSubmit={() => setChecking(true)}
        secondary={<Button onClick={onBack}>Back</Button>}
      >
        <p className="muted">
          They are the only way back to the account if this browser is lost. Anyone who has them can sign as
          you.
        </p>
        <PhraseWords phrase={phrase} />
      </Form>
    </div>
  );
}
