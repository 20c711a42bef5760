import type { ComponentProps, ReactElement } from 'react';
import { ErrorNotice } from './Notice';
import { useAction } from './use-action';

/** A button that does not submit the form around it. */
export function Button(props: ComponentProps<'button'>): ReactElement {
  return <button type="button" {...props} />;
}

/** A button for work that takes time or can fail. A failure shows right after it. */
export function ActionButton({
  action,
  ...rest
}: ComponentProps<'button'> & { action: () => unknown }): ReactElement {
  const { run, busy, error } = useAction();
  return (
    <>
      <Button {...rest} aria-busy={busy} onClick={() => run(action)} />
      <ErrorNotice message={error} />
    </>
  );
}
