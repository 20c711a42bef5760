import type { ReactElement, ReactNode } from 'react';
import type { DataEntry } from '../../../protocol/transaction';
import type { Effect } from '../../../review/effect';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { EntryValue } from '../../../ui/transaction/values';
import { formatExpiry } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import type { NodeQuery } from '../../shared/node/use-node';

/** Drawn unlike any result, so that "not checked" cannot be taken for "safe". */
export function NotChecked({ chain }: { chain: NodeQuery<unknown> }): ReactElement {
  const why =
    chain.state === 'failed'
      ? chain.message
      : chain.state === 'no-node'
        ? 'No node is set for this network.'
        : 'Asking the node…';
  return (
    <Notice
      tone="unknown"
      role="status"
      title={chain.state === 'loading' ? t('Not checked yet') : t('Not checked against the chain')}
    >
      {why}
    </Notice>
  );
}

function EntryLine({
  verb,
  entry,
  before,
}: {
  verb: string;
  entry: DataEntry;
  before?: DataEntry;
}): ReactElement {
  return (
    <li>
      <b>{verb}</b> <SafeText text={entry.key} />:{' '}
      {before && (
        <>
          <EntryValue entry={before} />
          {' → '}
        </>
      )}
      <EntryValue entry={entry} />
    </li>
  );
}

function entryLines(verb: string, entries: readonly DataEntry[]): ReactNode {
  return entries.map((entry, index) => <EntryLine key={index} verb={verb} entry={entry} />);
}

function Changes({ children }: { children: ReactNode }): ReactElement {
  return (
    <ul className="changes" tabIndex={0} aria-label={t('Changes')}>
      {children}
    </ul>
  );
}

function Replacement({
  before,
  after,
  added,
  changed,
  dropped,
}: Extract<Effect, { kind: 'replacement' }>): ReactElement {
  const drops = dropped.length > 0;
  return (
    <Notice
      tone={drops ? 'warning' : 'info'}
      role={drops ? 'alert' : 'status'}
      title={t('Replaces an existing association{value}', { value: drops ? ' and drops data' : '' })}
    >
      <Changes>
        <li>
          <b>{t('Expiry')}</b>{' '}
          {before.expires === after.expires
            ? `stays ${formatExpiry(after.expires)}`
            : `${formatExpiry(before.expires)} → ${formatExpiry(after.expires)}`}
        </li>
        {entryLines('Dropped', dropped)}
        {changed.map((change) => (
          <EntryLine key={change.after.key} verb="Changed" entry={change.after} before={change.before} />
        ))}
        {entryLines('Added', added)}
        {added.length + changed.length + dropped.length === 0 && <li>{t('Its data stays the same.')}</li>}
      </Changes>
    </Notice>
  );
}

export function EffectNotice({ effect }: { effect: Effect }): ReactElement {
  switch (effect.kind) {
    case 'replacement':
      return <Replacement {...effect} />;
    case 'new':
    case 'expired-issue':
      return (
        <Notice
          tone="info"
          role="status"
          title={effect.kind === 'new' ? t('New association') : t('Changes nothing')}
        >
          {t('The node lists none that it would replace.')}
        </Notice>
      );
    case 'failing-revoke':
      return (
        <Notice tone="warning" role="alert" title={t('This revoke would fail')}>
          {t(
            'The node lists no such active association. If it was only just issued, wait until that is confirmed.',
          )}
        </Notice>
      );
    case 'revoke':
    case 'removal':
      return (
        <Notice tone="info" role="status" title={t('Withdraws an active association')}>
          <Changes>
            <li>
              <b>{t('Its expiry')}</b> {formatExpiry(effect.before.expires)}
            </li>
            {entryLines('Withdrawn', effect.before.data)}
          </Changes>
        </Notice>
      );
  }
}
