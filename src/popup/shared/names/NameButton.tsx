import { type ReactElement, useState } from 'react';
import { Button } from '../../../ui/controls/Button';
import { useModule } from '../../../ui/controls/use-module';
import type * as DialogModule from './NameDialog';

const loadDialog = (): Promise<typeof DialogModule> => import('./NameDialog');

interface Props {
  address: string;
  label: string;
  className?: string;
}

export function NameButton({ address, label, className = 'small' }: Props): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const dialog = useModule(isOpen ? loadDialog : undefined);
  return (
    <>
      <Button className={className} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && dialog && <dialog.NameDialog address={address} onClose={() => setOpen(false)} />}
    </>
  );
}
