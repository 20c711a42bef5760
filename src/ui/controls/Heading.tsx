import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';

/** A screen's title. It takes the focus when no field has it, so that a screen reader hears of the new screen. */
export function Heading({ children }: { children: ReactNode }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!document.activeElement?.matches('input, textarea, select'))
      heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}
