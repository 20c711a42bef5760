import { type ReactElement, useMemo } from 'react';
import { type ActivityEntry, countOf, FAILED, UNDER_WAY } from '../../../messages/activity';
import { ActionButton } from '../../../ui/controls/Button';
import { Notice, type Tone } from '../../../ui/controls/Notice';
import { t } from '../../../ui/wording/translate';
import { recentActivity } from '../../shared/activity/activity-state';
import type { Route } from '../../shared/navigation';
import type { NodeQuery } from '../../shared/node/use-node';
import {
  happeningOf,
  type Relation,
  relationsAfter,
  relationsOf,
  SOON_DAYS,
} from '../../shared/relations/relations';
import { lacksNode, type Listing } from '../../shared/relations/use-listing';
import { useSignings } from '../../shared/relations/use-signings';
import { BackupReminder } from '../../shared/secrets/BackupReminder';
import { ask } from '../../shared/worker/ask';
import { useLive } from '../../shared/worker/live';
import { useSelection, useWallet } from '../../shared/worker/wallet-state';
import { IssuerFileBehind } from './IssuerFileBehind';

const RECENT_FAILURE_MS = 7 * 86_400_000;

function Item({
  tone,
  title,
  route,
  children,
}: {
  tone: Tone;
  title: string;
  route: Route;
  children: string;
}): ReactElement {
  return (
    <Notice tone={tone} title={title}>
      <a href={`#${route}`}>{children}</a>
    </Notice>
  );
}

const countExpiring = (relations: readonly Relation[]): number =>
  relations.filter(({ standing }) => standing === 'expiring').length;

function useExpiring(listing: NodeQuery<Listing>): [outgoing: number, incoming: number] {
  const { address } = useSelection();
  const signings = useSignings(lacksNode(listing) ? [address] : undefined);
  return useMemo(() => {
    const outgoing = listing.value
      ? relationsOf(listing.value.outgoing, 'outgoing', Date.now())
      : relationsAfter(signings?.map(happeningOf).reverse() ?? [], address, 'outgoing', Date.now());
    const incoming = relationsOf(listing.value?.incoming ?? [], 'incoming', Date.now());
    return [countExpiring(outgoing), countExpiring(incoming)];
  }, [listing.value, signings, address]);
}

/** What the user may have to do something about. With nothing to say, it takes no room. */
export function Attention({ listing }: { listing: NodeQuery<Listing> }): ReactElement {
  const { waiting } = useWallet();
  const { value: entries = [] } = useLive(recentActivity);
  const [expiring, expiringIncoming] = useExpiring(listing);
  const total = (count: (entry: ActivityEntry) => number): number =>
    entries.reduce((sum, entry) => sum + count(entry), 0);
  const failed = total(({ counts, interruption, trackUntil = 0 }) =>
    trackUntil < Date.now() - RECENT_FAILURE_MS
      ? 0
      : countOf(counts, FAILED) + (interruption ? counts.signed : 0),
  );
  const underWay = total(
    ({ counts, sending }) => countOf(counts, UNDER_WAY) + (sending ? counts.signed + counts.waiting : 0),
  );
  return (
    <>
      {waiting > 0 && (
        <Notice
          tone="info"
          title={t('{count, plural, one {# request} other {# requests}} waiting', { count: waiting })}
        >
          <ActionButton className="link" action={() => ask('queue.focus', {})}>
            {t('Show the approval window')}
          </ActionButton>
        </Notice>
      )}
      <BackupReminder />
      <IssuerFileBehind />
      {failed > 0 && (
        <Item
          tone="warning"
          route="activity"
          title={t(
            '{count, plural, one {# transaction} other {# transactions}} did not go through this week',
            { count: failed },
          )}
        >
          {t('See the activity')}
        </Item>
      )}
      {expiring > 0 && (
        <Item
          tone="warning"
          route="associations/expiring"
          title={t(
            '{count, plural, one {# association expires} other {# associations expire}} within {days} days',
            { count: expiring, days: SOON_DAYS },
          )}
        >
          {t('See and renew')}
        </Item>
      )}
      {expiringIncoming > 0 && (
        <Item
          tone="warning"
          route="associations/expiring-incoming"
          title={t(
            '{count, plural, one {# association that you hold expires} other {# associations that you hold expire}} within {days} days',
            { count: expiringIncoming, days: SOON_DAYS },
          )}
        >
          {t('Show them')}
        </Item>
      )}
      {underWay > 0 && (
        <Item
          tone="info"
          route="activity"
          title={t(
            '{count, plural, one {# transaction waits} other {# transactions wait}} for a closed block',
            { count: underWay },
          )}
        >
          {t('See the activity')}
        </Item>
      )}
    </>
  );
}
