import type { ReactElement } from 'react';
import type { History } from '../../../node/history';
import { networkOf } from '../../../protocol/address';
import { ISSUE } from '../../../protocol/transaction';
import { Detail, Details, Disclosure } from '../../../ui/controls/Details';
import { Dialog, DialogButton } from '../../../ui/controls/Dialog';
import { Loading, Notice } from '../../../ui/controls/Notice';
import { DataEntries } from '../../../ui/transaction/DataEntries';
import { AddressDetail, TypeValue } from '../../../ui/transaction/fields';
import { SubjectValue } from '../../../ui/transaction/values';
import { formatExpiry, formatTime } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import { formatCount } from '../../../ui/wording/words';
import { NameButton } from '../../shared/names/NameButton';
import type { NodeQuery } from '../../shared/node/use-node';
import type { Submission } from '../../shared/submission/use-submission';
import { IssueForm } from './compose/IssueForm';
import { RelationActions } from './RelationActions';
import { isActive, type Relation, relationKey } from './relations';
import { StandingBadge } from './StandingBadge';

function Timeline({ relation, history }: { relation: Relation; history: NodeQuery<History> }): ReactElement {
  if (history.state === 'failed')
    return (
      <Notice tone="warning" role="alert">
        {history.message}
      </Notice>
    );
  if (!history.value) return <Loading>{t('Reading the history…')}</Loading>;
  const events = history.value.events.filter(
    (event) => event.recipient === relation.recipient && relationKey(event) === relation.key,
  );
  if (events.length === 0)
    return (
      <p className="muted">
        {history.value.complete
          ? t('The node’s history has nothing on it.')
          : t('It is older than the 50,000 transactions that were read.')}
      </p>
    );
  return (
    <ol className="list">
      {events.map(({ id, type, height, timestamp, expires, data }) => (
        <li key={id} className="stack tight">
          <strong>
            {type === ISSUE ? 'Issued' : 'Revoked'} in block {formatCount(height)}
          </strong>
          <small>
            {formatTime(timestamp)}
            {type === ISSUE && ` · expiry: ${formatExpiry(expires)}`}
          </small>
          <small className="mono">{id}</small>
          {data.length > 0 && (
            <Disclosure summary={t('Its data')}>{() => <DataEntries data={data} />}</Disclosure>
          )}
        </li>
      ))}
    </ol>
  );
}

interface Props {
  relation: Relation;
  history: NodeQuery<History>;
  submit: Submission['submit'];
  onClose: () => void;
}

export function RelationDialog({ relation, history, submit, onClose }: Props): ReactElement {
  const { direction, other, associationType, subject, expires, data, standing } = relation;
  const isOutgoing = direction === 'outgoing';

  return (
    <Dialog title={isOutgoing ? t('Outgoing association') : t('Incoming association')} onClose={onClose}>
      <Details>
        <AddressDetail label={isOutgoing ? t('To') : t('From')} address={other} />
        <Detail label={t('Type')}>
          <TypeValue type={associationType} networkId={networkOf(other)} />
        </Detail>
        <Detail label={t('Subject')}>
          <SubjectValue subject={subject} />
        </Detail>
        <Detail label={standing === 'revoked' ? t('Standing') : t('Expires')}>
          {standing !== 'revoked' && formatExpiry(expires)} <StandingBadge standing={standing} />
        </Detail>
      </Details>
      <DataEntries data={data} />
      <div className="buttons">
        {isOutgoing && standing !== 'revoked' && <RelationActions relations={[relation]} submit={submit} />}
        {isOutgoing && isActive(relation) && (
          <DialogButton label={t('Edit')} title={t('Edit the association')}>
            {() => <IssueForm original={relation} onSubmit={(request) => submit([request])} />}
          </DialogButton>
        )}
        <NameButton address={other} label={t('Name the address')} />
      </div>
      <section aria-label={t('History')}>
        <h3 className="caption">{t('History')}</h3>
        <Timeline relation={relation} history={history} />
      </section>
    </Dialog>
  );
}
