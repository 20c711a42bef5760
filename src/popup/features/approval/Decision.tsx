import { type KeyboardEvent, type MouseEvent, type ReactElement, useState } from 'react';
import { acknowledge, type Acknowledgement, mayApprove, type Risks } from '../../../review/gate';
import { Button } from '../../../ui/controls/Button';
import { Checkbox } from '../../../ui/controls/Checkbox';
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

const NO_RISKS: Risks = { findings: [], isAsking: false };

interface Props {
  id: string;
  label: string;
  /** Gets the codes of what the user ticked for. */
  approve: (acknowledged: string[]) => Promise<unknown>;
  risks?: Risks;
}

export function Decision({ id, label, approve, risks = NO_RISKS }: Props): ReactElement {
  const armed = useArmed();
  const [given, setGiven] = useState<Acknowledgement>({});
  const isAllowed = mayApprove(risks, given);
  // A node that answers while the button arms is never heard of.
  const [wasArmed, setWasArmed] = useState(false);
  if (armed && !wasArmed) setWasArmed(true);
  const isLate = risks.isAsking && wasArmed;
  const needsTick = !mayApprove({ ...risks, isAsking: isLate }, {});
  const { run, busy, error } = useAction();

  async function decide(): Promise<void> {
    try {
      await approve(Object.keys(acknowledge(risks)));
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
      {isLate && (
        <small>
          {t(
            'The node has not answered yet, and its answer could show a risk. Wait, or tick the box to go on without it.',
          )}
        </small>
      )}
      {needsTick && (
        <Checkbox checked={isAllowed} onChange={(ticked) => setGiven(ticked ? acknowledge(risks) : {})}>
          {t('I understand')}
        </Checkbox>
      )}
      <div className="actions">
        <RejectButton id={id} />
        <Button
          className="primary"
          disabled={!armed || !isAllowed}
          aria-busy={busy}
          {...once(() => run(decide))}
        >
          {label}
        </Button>
      </div>
    </footer>
  );
}
