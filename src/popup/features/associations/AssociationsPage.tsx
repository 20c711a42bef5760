import { type ReactElement, useState } from 'react';
import { ActionButton, Button } from '../../../ui/controls/Button';
import { Heading } from '../../../ui/controls/Heading';
import { Empty, Loading, Notice } from '../../../ui/controls/Notice';
import { t, translate } from '../../../ui/wording/translate';
import { formatCount, formatLto } from '../../../ui/wording/words';
import { QrButton } from '../../shared/accounts/QrButton';
import { useChainRevision } from '../../shared/activity/activity-state';
import { goTo, inFullTab } from '../../shared/navigation';
import { useSelection } from '../../shared/worker/wallet-state';
import './associations.css';
import type { ListView } from './RelationFilters';
import { RelationList } from './RelationList';
import { RelationMap } from './RelationMap';
import { useRelations } from './use-chain';

export function AssociationsPage({ showMap }: { showMap: boolean }): ReactElement {
  const { network, address } = useSelection();
  const [refreshes, setRefreshes] = useState(0);
  const revision = `${refreshes}/${useChainRevision()}`;
  const relations = useRelations(revision);
  const [view, setView] = useState<ListView>({
    direction: 'outgoing',
    search: '',
    type: '',
    standing: 'active',
  });

  return (
    <>
      <div className="spread">
        <Heading>{t('Associations')}</Heading>
        <div className="buttons">
          <ActionButton className="small primary" action={() => inFullTab('issue')}>
            {t('Issue')}
          </ActionButton>
          <ActionButton className="small" action={() => inFullTab('spreadsheet')}>
            {t('Issue many')}
          </ActionButton>
          {relations.value && (
            <ActionButton
              className="small"
              action={() => (showMap ? goTo('associations') : inFullTab('associations/map'))}
            >
              {showMap ? t('List') : t('Map')}
            </ActionButton>
          )}
        </div>
      </div>
      <div className="spread">
        <small>
          {relations.value && (
            <>
              <strong>{formatLto(relations.value.balance)}</strong> at block{' '}
              {formatCount(relations.value.height)}
            </>
          )}
        </small>
        <div className="buttons">
          <QrButton address={address} />
          {network.node && (
            <Button className="small" onClick={() => setRefreshes(refreshes + 1)}>
              {t('Refresh')}
            </Button>
          )}
        </div>
      </div>
      {relations.state === 'no-node' && (
        <Empty title={t('No node is set for this network')}>
          <p>
            Associations are read from a node, which you can{' '}
            <a href="#settings">{t('set in the settings')}</a>. Signing works without one.
          </p>
        </Empty>
      )}
      {relations.state === 'loading' && <Loading>{t('Asking the node…')}</Loading>}
      {relations.state === 'failed' && (
        <Notice tone="warning" role="alert" title={t('The associations could not be read')}>
          <p>{relations.message}</p>
        </Notice>
      )}
      {relations.value?.stalled && (
        <Notice tone="warning" role="alert" title={t('This may be out of date')}>
          {translate(relations.value.stalled)}
        </Notice>
      )}
      {relations.value &&
        (showMap ? (
          <RelationMap
            relations={relations.value}
            onPick={(direction, type) => {
              setView({ direction, type, search: '', standing: 'active' });
              goTo('associations');
            }}
          />
        ) : (
          <RelationList relations={relations.value} view={view} onView={setView} revision={revision} />
        ))}
    </>
  );
}
