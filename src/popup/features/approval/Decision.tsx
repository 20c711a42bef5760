import { type KeyboardEvent, type MouseEvent, type ReactElement, useState } from 'react';
import { Button } from '../../../ui/controls/Button';
import { Checkbox } from '../../../ui/controls/fields';
import { ErrorNotice } from '../../../ui/controls/Notice';
import { useAction } from '../../../ui/controls/use-action';
import { t } from '../../../ui/wording/translate';
import { ask } from '../../shared/worker/ask';
import { walletState } from '../../shared/worker/wallet-state';
import { queueState } from './queue-state';
import { useArmed } from './use-armed';

/** The second click of a double click, or a held key, would land on the next request. */
function once(act: () => void): {
  onClick: (event: MouseEvent) => void;
  onKeyDown: (event: KeyboardEvent) => void;
} {
  return {
    onClick: (event) => {
      if (event.detail <= 1) act();
    },
    onKeyDown: (event) => {
      if (event.repeat && event.key === 'Enter') event.preventDefault();
    },
  };
}

export function RejectButton({ id }: { id: string }): ReactElement {
  return <Button {...once(() => void ask('queue.reject', { ids: [id] }))}>{t('Reject')}</Button>;
}

interface Props {
  id: string;
  label: string;
  approve: () => Promise<unknown>;
  /** Names the serious risks on screen. A tick holds only for those that were there when it was made. */
  risks?: string;
}

export function Decision({ id, label, approve, risks }: Props): ReactElement {
  const armed = useArmed();
  const [understood, setUnderstood] = useState<string>();
  const { run, busy, error } = useAction();

  async function decide(): Promise<void> {
    try {
      await approve();
    } catch (failure) {
      // The wallet may have locked, or the request may be gone. Then the screen moves on by itself.
      await Promise.all([walletState.refresh(), queueState.refresh()]);
      throw failure;
    }
    await queueState.refresh();
  }

  return (
    <footer className="stack">
      <ErrorNotice message={error} />
      {risks && (
        <Checkbox
          checked={understood === risks}
          onChange={(ticked) => setUnderstood(ticked ? risks : undefined)}
        >
          {t('I understand')}
        </Checkbox>
      )}
      <div className="actions">
        <RejectButton id={id} />
        <Button
          className="primary"
          disabled={!armed || (Boolean(risks) && understood !== risks)}
          aria-busy={busy}
          {...once(() => run(decide))}
        >
          {label}
        </Button>
      </div>
    </footer>
  );
}
