import { type ReactElement, type ReactNode, useState } from 'react';
import { TextField } from '../../../ui/controls/fields';
import { Form } from '../../../ui/controls/Form';
import { t } from '../../../ui/wording/translate';

const WORDS_ASKED = 3;

/** One position from each part of the phrase. */
function pickPositions(length: number): number[] {
  const span = length / WORDS_ASKED;
  return [
    ...new Set(Array.from({ length: WORDS_ASKED }, (_, part) => Math.floor((part + Math.random()) * span))),
  ];
}

interface Props {
  phrase: string;
  onPassed: () => unknown;
  secondary: ReactNode;
}

export function PhraseCheck({ phrase, onPassed, secondary }: Props): ReactElement {
  const words = phrase.split(' ');
  const [positions] = useState(() => pickPositions(words.length));
  const [answers, setAnswers] = useState<Record<number, string>>({});

  function check(): unknown {
    const wrong = positions.find((position) => answers[position]?.trim().toLowerCase() !== words[position]);
    if (wrong !== undefined)
      throw new Error(
        t('Word {number} does not match. Go back and check what you wrote down.', { number: wrong + 1 }),
      );
    return onPassed();
  }

  return (
    <Form submit={t('Continue')} onSubmit={check} secondary={secondary}>
      <p className="muted">{t('Enter these words from your written copy.')}</p>
      {positions.map((position, index) => (
        <TextField
          key={position}
          label={t('Word {number}', { number: position + 1 })}
          autoFocus={index === 0}
          value={answers[position] ?? ''}
          onChange={(answer) => setAnswers({ ...answers, [position]: answer })}
        />
      ))}
    </Form>
  );
}
