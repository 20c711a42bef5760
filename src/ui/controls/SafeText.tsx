import type { ReactElement } from 'react';
import { createElement, Fragment } from 'react';
import type { Msg } from '../../protocol/msg';
import { withEscapes } from '../wording/escapes';
import { pieces } from '../wording/translate';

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

/** The wallet's own words around someone else's. */
export function SafeMessage({ message }: { message: Msg }): ReactElement {
  return createElement(Fragment, null, ...pieces(message, (value) => <SafeText text={value} />));
}
