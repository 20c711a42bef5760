import type { ReactElement, ReactNode } from 'react';
import type { Identifier } from '../../protocol/transaction';
import { SafeText } from '../controls/SafeText';
import { Party } from './NamedAddress';
import { SubjectHint } from './values';

/** Real quotation marks, which a screen reader and a copy keep. */
export function Quoted({ children }: { children: ReactNode }): ReactElement {
  return <span className="quotation">“{children}”</span>;
}

/** A description's sentence with its blanks filled in. It is marked as a quotation, since it is somebody's words. */
export function DescribedSentence({
  sentence,
  statement,
}: {
  sentence: string;
  statement: Identifier;
}): ReactElement {
  return (
    <Quoted>
      {sentence.split(/(\{recipient\}|\{subject\})/).map((part, index) => {
        if (part === '{recipient}') return <Party key={index} address={statement.recipient} />;
        if (part === '{subject}')
          return statement.subject.length > 0 ? <SubjectHint key={index} subject={statement.subject} /> : '–';
        return part && <SafeText key={index} text={part} />;
      })}
    </Quoted>
  );
}
