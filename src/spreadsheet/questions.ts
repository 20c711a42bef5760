import type { Problem, Question } from './sheet';

/**
 * Raises a question and gives the user's answer, or undefined while there is none.
 * Every reader that takes an `Ask` likewise gives undefined for a value that waits for an answer.
 */
export type Ask = <Value extends string>(
  id: string,
  describe: () => { prompt: string; labels: Partial<Record<Value, string>> },
) => Value | undefined;

export interface Interview {
  ask: Ask;
  questions: Question[];
  problems: Problem[];
}

export function startInterview(answers: Readonly<Record<string, string>>): Interview {
  const questions: Question[] = [];
  const problems: Problem[] = [];
  const settled = new Map<string, string | undefined>();

  function raise(id: string, prompt: string, labels: Partial<Record<string, string>>): string | undefined {
    const options = Object.entries(labels).map(([value, label]) => ({ value, label: label ?? value }));
    questions.push({ id, prompt, options });
    const answer = answers[id];
    if (answer === undefined || Object.hasOwn(labels, answer)) return answer;
    // An answer left from another file would otherwise pass for one, and rows would be dropped unseen.
    problems.push({ message: `Answer this again: ${prompt}` });
    return undefined;
  }

  const ask: Ask = (id, describe) => {
    if (!settled.has(id)) {
      const { prompt, labels } = describe();
      settled.set(id, raise(id, prompt, labels));
    }
    return settled.get(id) as keyof ReturnType<typeof describe>['labels'] | undefined;
  };
  return { ask, questions, problems };
}
