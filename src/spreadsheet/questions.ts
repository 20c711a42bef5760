import type { Msg } from '../protocol/msg';
import type { Question } from './sheet';

type Label = Msg | { label: Msg; day: number };

/**
 * Raises a question and gives the user's answer, or undefined while there is none.
 * Every reader that takes an `Ask` likewise gives undefined for a value that waits for an answer.
 */
export type Ask = <Value extends string>(
  id: string,
  describe: () => { prompt: Msg; labels: Partial<Record<Value, Label>> },
) => Value | undefined;

export interface Interview {
  ask: Ask;
  /** Each column has its own answers: two columns may come from two sources. */
  askAbout: (column: { index: number; name?: string }) => Ask;
  questions: Question[];
}

export function startInterview(answers: Readonly<Record<string, string>> = {}): Interview {
  const raised = new Map<string, Question>();
  const questions: Question[] = [];

  function raise(
    id: string,
    column: string | undefined,
    { prompt, labels }: ReturnType<Parameters<Ask>[1]>,
  ): Question {
    const options = Object.entries(labels as Record<string, Label>).map(([value, label]) =>
      'label' in label ? { value, ...label } : { value, label },
    );
    // An answer to what this question was under another mapping does not count.
    const answer = options.find(({ value }) => value === answers[id])?.value;
    const question = { id, column, prompt, options, answer };
    raised.set(id, question);
    questions.push(question);
    return question;
  }

  const asker =
    (suffix: string, column?: string): Ask =>
    (id, describe) =>
      (raised.get(id + suffix) ?? raise(id + suffix, column, describe())).answer as
        keyof ReturnType<typeof describe>['labels'] | undefined;

  return { ask: asker(''), askAbout: ({ index, name }) => asker(`@${index}`, name), questions };
}
