import type { ReactElement, ReactNode } from 'react';
import type { Identifier } from '../../protocol/transaction';
import { SafeText } from '../controls/SafeText';
import { Party } from './NamedAddress';
import { subjectHint } from './values';

/** Real quotation marks, which a screen reader and a copy keep. The tint shows which of them ends the quotation. */
export function Quoted({ children }: { children: ReactNode }): ReactElement {
  return <span className="quotation">“{children}”</span>;
}

/** A description's name, label or word for the subject. However wide its letters, it cannot push a field out of view. */
export function DescribedWords({ text }: { text: string }): ReactElement {
  return (
    <span className="described-words">
      <SafeText text={text} />
    </span>
  );
}

/** Single marks in place of double ones, so that no words can seem to close the quotation and go on as the wallet's. */
export const withInnerQuotes = (text: string): string =>
  text.replace(/["“”„‟«»″‶〝〞〟＂ʺ˝❝❞]|['‘’]{2,}/gu, '’');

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
          return <SafeText key={index} text={withInnerQuotes(subjectHint(statement.subject)) || '–'} />;
        return part && <SafeText key={index} text={withInnerQuotes(part)} />;
      })}
    </Quoted>
  );
}
