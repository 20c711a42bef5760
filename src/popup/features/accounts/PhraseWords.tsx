import type { ReactElement } from 'react';
import { SafeText } from '../../../ui/controls/SafeText';
import { t } from '../../../ui/wording/translate';

/** Numbered words where the phrase is just words. Any other phrase shows exactly, as every space counts. */
export function PhraseWords({ phrase }: { phrase: string }): ReactElement {
  if (!/^[a-z]+( [a-z]+)*$/.test(phrase)) {
    return (
      <div className="stack tight" translate="no" spellCheck={false}>
        <p className="card mono">
          “<SafeText text={phrase} />”
        </p>
        <small>
          {t('The phrase is all that stands between the quotation marks. Every space and capital counts.')}
        </small>
      </div>
    );
  }
  return (
    <ol className="phrase" translate="no" spellCheck={false}>
      {phrase.split(' ').map((word, index) => (
        <li key={index}>{word}</li>
      ))}
    </ol>
  );
}
