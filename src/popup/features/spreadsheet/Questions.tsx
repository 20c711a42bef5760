import type { ReactElement } from 'react';
import type { Question } from '../../../spreadsheet/sheet';
import { Choices, Select } from '../../../ui/controls/fields';
import { SafeText } from '../../../ui/controls/SafeText';
import { withEscapes } from '../../../ui/wording/escapes';
import { currentLocale, t, translate } from '../../../ui/wording/translate';

const MAX_CARDS = 6;

/** A file's text where only a string fits, with the same escapes as `SafeText`. */
export const safeString = (text: string): string =>
  withEscapes(text)
    .map((segment) => segment.text)
    .join('');

function labelOf({ label, day }: Question['options'][number]): string {
  if (day === undefined) return translate(label);
  const date = new Intl.DateTimeFormat(currentLocale(), { dateStyle: 'long', timeZone: 'UTC' }).format(day);
  return t('{reading}: {date}', { reading: label, date });
}

interface Props {
  questions: Question[];
  answers?: Record<string, string>;
  onAnswer: (id: string, answer: string) => void;
}

export function Questions({ questions, answers = {}, onAnswer }: Props): ReactElement[] {
  return questions.map(({ id, column, prompt, options }) => {
    const label = safeString(
      column === undefined ? translate(prompt) : t('{column}: {prompt}', { column, prompt }),
    );
    const shared = { label, value: answers[id] ?? '', onChange: (answer: string) => onAnswer(id, answer) };
    return options.length > MAX_CARDS ? (
      <Select
        key={id}
        {...shared}
        options={[
          ['', t('Choose…')],
          ...options.map((option) => [option.value, safeString(labelOf(option))] as const),
        ]}
      />
    ) : (
      <Choices
        key={id}
        {...shared}
        options={options.map((option) => [option.value, <SafeText text={labelOf(option)} />])}
      />
    );
  });
}
