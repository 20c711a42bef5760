import type { ReactElement } from 'react';
import { withEscapes } from '../wording/escapes';

/** Someone else's text: all of it visible, in its own direction, and with no hold on the text around it. */
export function SafeText({ text }: { text: string }): ReactElement {
  return (
    <bdi className="safe-text">
      {withEscapes(text).map((segment, index) =>
        segment.escaped ? (
          <span key={index} className="escape" dir="ltr">
            {segment.text}
          </span>
        ) : (
          segment.text
        ),
      )}
    </bdi>
  );
}
