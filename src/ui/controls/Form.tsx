import type { ReactElement, ReactNode } from 'react';
import { ErrorNotice } from './Notice';
import { useAction } from './use-action';

interface Props {
  submit: string;
  /** What it throws is shown and announced, and the fields keep what was typed. */
  onSubmit: () => unknown;
  danger?: boolean;
  /** Its button is not the screen's main one. */
  isSecondary?: boolean;
  disabled?: boolean;
  /** Other buttons, shown before the primary one. */
  secondary?: ReactNode;
  children?: ReactNode;
}

export function Form({
  submit,
  onSubmit,
  danger,
  isSecondary,
  disabled,
  secondary,
  children,
}: Props): ReactElement {
  const { run, busy, error } = useAction();
  return (
    <form
      className="stack"
      autoComplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        run(onSubmit);
      }}
    >
      {children}
      <ErrorNotice message={error} />
      <div className={isSecondary ? 'buttons' : 'actions'}>
        {secondary}
        <button
          className={danger ? 'danger' : isSecondary ? 'small' : 'primary'}
          disabled={disabled}
          aria-busy={busy}
        >
          {submit}
        </button>
      </div>
    </form>
  );
}
