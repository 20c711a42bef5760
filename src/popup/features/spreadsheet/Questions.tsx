import type { ReactElement } from 'react';
import type { Msg } from '../../../protocol/msg';
import { msg } from '../../../protocol/msg';
import type { Question } from '../../../spreadsheet/sheet';
import { Choices, Select } from '../../../ui/controls/fields';
import { SafeMessage } from '../../../ui/controls/SafeText';
import { currentLocale, escapedMessage, t } from '../../../ui/wording/translate';

const MAX_CARDS = 6;

function labelOf({ label, day }: Question['options'][number]): Msg {
  if (day === undefined) return label;
  const date = new Intl.DateTimeFormat(currentLocale(), { dateStyle: 'long', timeZone: 'UTC' }).format(day);
  return msg('{reading}: {date}', { reading: label, date });
}

interface Props {
  questions: Question[];
  answers?: Record<string, string>;
  onAnswer: (id: string, answer: string) => void;
}

export function Questions({ questions, answers = {}, onAnswer }: Props): ReactElement[] {
  return questions.map(({ id, column, prompt, options }) => {
    const label = escapedMessage(
      column === undefined ? prompt : msg('{column}: {prompt}', { column, prompt }),
    );
    const shared = { label, value: answers[id] ?? '', onChange: (answer: string) => onAnswer(id, answer) };
    return options.length > MAX_CARDS ? (
      <Select
        key={id}
        {...shared}
        options={[
          ['', t('Choose…')],
          ...options.map((option) => [option.value, escapedMessage(labelOf(option))] as const),
        ]}
      />
    ) : (
      <Choices
        key={id}
        {...shared}
        options={options.map((option) => [option.value, <SafeMessage message={labelOf(option)} />])}
      />
    );
  });
}
