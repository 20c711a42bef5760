import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';

const USUAL_WIDTH = 400;

/** The first choice that takes no more than so many lines in the approval window, or else the last. */
export function FirstThatFits({ choices, lines }: { choices: ReactNode[]; lines: number }): ReactElement {
  const [index, setIndex] = useState(0);
  const box = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!box.current || index >= choices.length - 1) return;
    const { width, height } = box.current.getBoundingClientRect();
    const lineHeight = Number.parseFloat(getComputedStyle(box.current).lineHeight);
    // By area, so that zooming in does not take the sentence away.
    if (width * height > lines * lineHeight * USUAL_WIDTH) setIndex(index + 1);
  }, [choices, index, lines]);
  return (
    <span ref={box} className="fitted">
      {choices[Math.min(index, choices.length - 1)]}
    </span>
  );
}
