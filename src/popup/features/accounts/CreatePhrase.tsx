import { type ReactElement, useState } from 'react';
import { ActionButton, Button } from '../../../ui/controls/Button';
import { Form } from '../../../ui/controls/Form';
import { Heading } from '../../../ui/controls/Heading';
import { t } from '../../../ui/wording/translate';
import { generatePhrase } from '../../../vault/import/phrase';
import type { AdditionProps } from './import/additions';
import { PhraseCheck } from './PhraseCheck';
import { PhraseWords } from './PhraseWords';

/** Outlives the screen: copying words to paper is no activity, and an auto-lock must not swap them. */
let unfinished: string | undefined;

const unfinishedPhrase = (): string => (unfinished ??= generatePhrase());

export function CreatePhrase({ onBack, onDone }: AdditionProps): ReactElement {
  // Made once: the words that are shown and the words that are saved are this one value.
  const [phrase] = useState(unfinishedPhrase);
  const [checking, setChecking] = useState(false);

  async function finish(backedUp: boolean): Promise<void> {
    await onDone({ accounts: [{ source: { kind: 'phrase', phrase, nonce: 0 }, backedUp }] });
    unfinished = undefined;
  }

  if (checking) {
    return (
      <div key="check" className="stack">
        <Heading>{t('Check your copy')}</Heading>
        <PhraseCheck
          phrase={phrase}
          onPassed={() => finish(true)}
          secondary={<Button onClick={() => setChecking(false)}>{t('Back')}</Button>}
        />
        <ActionButton className="link" action={() => finish(false)}>
          {t('Remind me later')}
        </ActionButton>
      </div>
    );
  }
  return (
    <div key="words" className="stack">
      <Heading>{t('Write down these 15 words')}</Heading>
      <Form
        submit={t('Continue')}
        onSubmit={() => setChecking(true)}
        secondary={<Button onClick={onBack}>{t('Back')}</Button>}
      >
        <p className="muted">
          {t(
            'They are the only way back to the account if this browser is lost. Anyone who has them can sign as you.',
          )}
        </p>
        <PhraseWords phrase={phrase} />
      </Form>
    </div>
  );
}
