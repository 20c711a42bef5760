import type { ReactElement } from 'react';
import type { ActivityEntry, Forecast } from '../../../messages/activity';
import { ActionButton } from '../../../ui/controls/Button';
import { Notice } from '../../../ui/controls/Notice';
import { formatDuration, formatTime } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import { formatCount } from '../../../ui/wording/words';
import { ask } from '../worker/ask';
import { StatusCountBadges } from './status';

const WORTH_SAYING_MS = 3000;

export function SignAgainButton({ id, count }: { id: string; count: number }): ReactElement {
  return (
    <ActionButton
      className="small"
      action={() => ask('activity.signAgain', { id, callId: crypto.randomUUID() })}
    >
      {t('{count, plural, one {Sign it again} other {Sign those # again}}', { count })}
    </ActionButton>
  );
}

function GrowingOld({
  entry,
  forecast: { tooOld, savable },
}: {
  entry: ActivityEntry;
  forecast: Forecast;
}): ReactElement {
  const count = savable + entry.counts['too-old'];
  return (
    <Notice
      tone="warning"
      title={t(
        '{count, plural, one {About # transaction will be too old} other {About # transactions will be too old}}',
        { count: tooOld },
      )}
    >
      <p>
        {t(
          'A node takes a transaction for 90 minutes after it was signed, and at this pace their turn comes later.',
        )}
      </p>
      {entry.kind === 'transactions' &&
        (count > 0 ? (
          <div className="buttons">
            <SignAgainButton id={entry.id} count={count} />
          </div>
        ) : (
          <p>
            {t(
              'Their turn is too far off for a new signature to help yet. You can sign them again later, also after the run.',
            )}
          </p>
        ))}
    </Notice>
  );
}

export function SendingProgress({ entry }: { entry: ActivityEntry }): ReactElement {
  const { count, counts, sending } = entry;
  const { forecast, pausedUntil } = sending ?? {};
  const sent = count - counts.signed - counts.waiting;
  return (
    <div className="stack tight">
      {count > 1 && (
        <>
          <label className="field">
            <span>
              {t('{sent} of {count} sent', { sent: formatCount(sent), count: formatCount(count) })}
              {forecast &&
                forecast.msLeft > WORTH_SAYING_MS &&
                ` · ${t('about {time} left', { time: formatDuration(forecast.msLeft) })}`}
            </span>
            <progress value={sent} max={count} />
          </label>
          <StatusCountBadges counts={counts} />
          {counts.waiting > 0 && (
            <p className="muted">
              {t(
                '{count, plural, one {# waits} other {# wait}} until the block of an earlier transaction about the same association has closed.',
                { count: counts.waiting },
              )}
            </p>
          )}
        </>
      )}
      {pausedUntil !== undefined && (
        <Notice tone="info">
          {t('The node is busy. The wallet goes on at {time}.', { time: formatTime(pausedUntil) })}
        </Notice>
      )}
      {forecast && forecast.tooOld > 0 && <GrowingOld entry={entry} forecast={forecast} />}
    </div>
  );
}
