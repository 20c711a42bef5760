import type { ReactNode } from 'react';
import { ISSUE } from '../../../protocol/transaction';
import { Disclosure } from '../../../ui/controls/Details';
import { DataEntries } from '../../../ui/transaction/DataEntries';
import { formatExpiry, formatTime } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import { formatCount } from '../../../ui/wording/words';
import type { Happening } from '../../shared/relations/relations';

function headline({ type, height }: Happening): string {
  if (height === undefined)
    return type === ISSUE ? t('Issue signed in this wallet') : t('Revoke signed in this wallet');
  const values = { height: formatCount(height) };
  return type === ISSUE ? t('Issued in block {height}', values) : t('Revoked in block {height}', values);
}

export function Timeline({ happenings }: { happenings: readonly Happening[] }): ReactNode {
  if (happenings.length === 0) return null;
  return (
    <ol className="list">
      {happenings.map((happening, index) => (
        <li key={index} className="stack tight">
          <strong>{headline(happening)}</strong>
          <small>
            {formatTime(happening.timestamp)}
            {happening.type === ISSUE &&
              ` · ${t('expiry: {expiry}', { expiry: formatExpiry(happening.expires) })}`}
          </small>
          <small className="mono">{happening.id}</small>
          {happening.data.length > 0 && (
            <Disclosure summary={t('Its data')}>{() => <DataEntries data={happening.data} />}</Disclosure>
          )}
        </li>
      ))}
    </ol>
  );
}
