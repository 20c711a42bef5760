import type { ReactElement } from 'react';
import { withEscapes } from '../wording/escapes';

/** Someone else's text, with everything in it visible and with no hold on the text around it. */
export function SafeText({ text }: { text: string }): ReactElement {
  return (
    <bdi className="safe-text" dir="ltr">
      {withEscapes(text).map((segment, index) =>
        segment.escaped ? (
          <span key={index} className="escape">
            {segment.text}
          </span>
        ) : (
          segment.text
        ),
      )}
    </bdi>
  );
}
