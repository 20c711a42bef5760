import { type ReactElement, useState } from 'react';
import { WALLET_ORIGIN } from '../../../messages/views';
import { describeNetwork } from '../../../protocol/network';
import { Button } from '../../../ui/controls/Button';
import { Dialog } from '../../../ui/controls/Dialog';
import { Form } from '../../../ui/controls/Form';
import { Icon } from '../../../ui/controls/Icon';
import { t, translate } from '../../../ui/wording/translate';
import { ask } from '../../shared/worker/ask';
import type { QueueState, ShownRequest } from './queue-state';

function BlockDialog({ origin, onClose }: { origin: string; onClose: () => void }): ReactElement {
  return (
    <Dialog title={t('Block this site?')} onClose={onClose}>
      <Form
        submit={t('Block')}
        danger
        secondary={<Button onClick={onClose}>{t('Cancel')}</Button>}
        onSubmit={() => ask('sites.block', { origin }).then(onClose)}
      >
        <p>
          <strong>{origin}</strong> is disconnected, its requests are rejected, and it can no longer open this
          window. You can unblock it on the wallet’s home screen.
        </p>
      </Form>
    </Dialog>
  );
}

/** Who asks. Its height never depends on the queue, so a later request moves nothing below it. */
export function RequestHeader({
  request: { origin, task },
  queue,
}: {
  request: ShownRequest;
  queue: QueueState;
}): ReactElement {
  const [blocking, setBlocking] = useState<string>();
  const { waitingIds, position } = queue;
  const total = position - 1 + waitingIds.length;
  const isSite = origin !== WALLET_ORIGIN;
  const several = waitingIds.length > 1;
  return (
    <header className="request-header">
      <p className="origin">
        <Icon name={isSite ? 'globe' : 'home'} />
        <strong>{isSite ? origin : 'Started by you, in Liaison'}</strong>
      </p>
      <div className="queue-line">
        <span className="badge">{translate(describeNetwork(task.networkId))}</span>
        <span className="position" role="status">
          {total > 1 && `${position} of ${total}`}
        </span>
        <Button
          className="link"
          style={{ visibility: several ? undefined : 'hidden' }}
          onClick={() => void ask('queue.reject', { ids: waitingIds })}
        >
          {t('Reject all')}
        </Button>
        {isSite && (
          <Button className="link" onClick={() => setBlocking(origin)}>
            {t('Block site')}
          </Button>
        )}
      </div>
      {blocking && <BlockDialog origin={blocking} onClose={() => setBlocking(undefined)} />}
    </header>
  );
}
