import type { ReactElement } from 'react';
import type { ActivityEntry } from '../../../messages/views';
import { formatCount } from '../../../ui/wording/words';
import { StatusCountBadges } from './status';

export function SendingProgress({ entry: { count, counts } }: { entry: ActivityEntry }): ReactElement {
  const sent = count - counts.signed;
  return (
    <div className="stack tight">
      <label className="field">
        {formatCount(sent)} of {formatCount(count)} sent
        <progress value={sent} max={count} />
      </label>
      <StatusCountBadges counts={counts} />
    </div>
  );
}
