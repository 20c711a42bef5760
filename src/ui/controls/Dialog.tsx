import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { t } from '../wording/translate';
import { Button } from './Button';
import { IconButton } from './Icon';

interface Props {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. The browser keeps the focus inside it, and returns it afterwards. */
export function Dialog({ title, onClose, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>('input, textarea')?.focus();
    return () => element?.close();
  }, []);

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A file field that was left without a choice sends this event too.
        if (event.target === event.currentTarget) onClose();
      }}
    >
      <div className="spread">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label={t('Close')} onClick={onClose} />
      </div>
      <div className="stack">{children}</div>
    </dialog>
  );
}

interface DialogButtonProps {
  label: string;
  title: string;
  className?: string;
  /** Rendered only while the dialog is open, so that closing it forgets a password or a secret. */
  children: (close: () => void) => ReactNode;
}

export function DialogButton({
  label,
  title,
  className = 'small',
  children,
}: DialogButtonProps): ReactElement {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button className={className} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
