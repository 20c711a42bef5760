import type { ComponentProps, ReactElement } from 'react';
import { t } from '../wording/translate';

export type Outcome = 'passed' | 'failed' | 'open';

interface Props extends ComponentProps<'li'> {
  name: string;
  outcome: Outcome;
  /** In place of the usual word for the outcome. */
  word?: string;
}

export function Step({ name, outcome, word, children, ...rest }: Props): ReactElement {
  const { usual, tone } = {
    passed: { usual: t('passed'), tone: 'tone-good' },
    failed: { usual: t('failed'), tone: 'tone-serious' },
    open: { usual: t('not confirmed'), tone: 'step-open' },
  }[outcome];
  return (
    <li className="stack tight" {...rest}>
      <div className="spread">
        <h2>{name}</h2>
        <span className={`badge ${tone}`}>{word ?? usual}</span>
      </div>
      {children}
    </li>
  );
}
