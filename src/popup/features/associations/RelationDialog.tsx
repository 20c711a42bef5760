import type { ReactElement } from 'react';
import type { History } from '../../../node/client';
import { ISSUE } from '../../../protocol/transaction';
import { describeDidGrant } from '../../../review/did';
import type { NodeQuery } from '../../shared/node/use-node';
import { IssueForm } from './compose/IssueForm';
import type { Submission } from '../../shared/submission/use-submission';
import { formatExpiry, formatTime } from '../../../ui/wording/time';
import { formatCount } from '../../../ui/wording/words';
import { NameButton } from '../../shared/names/NameButton';
import { AddressDetail, DataEntries } from '../../shared/transaction/fields';
import { SubjectValue, TypeValue } from '../../shared/transaction/values';
import { Detail, Details, Disclosure } from '../../../ui/controls/Details';
import { Dialog, DialogButton } from '../../../ui/controls/Dialog';
import { Loading, Notice } from '../../../ui/controls/Notice';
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
  if (!history.value) return <Loading>Reading the history…</Loading>;
  const events = history.value.events.filter(
    (event) => event.recipient === relation.recipient && relationKey(event) === relation.key,
  );
  if (events.length === 0)
    return (
      <p className="muted">
        {history.value.complete
          ? 'The node’s history has nothing on it.'
          : 'It is older than the 50,000 transactions that were read.'}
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
          {data.length > 0 && <Disclosure summary="Its data">{() => <DataEntries data={data} />}</Disclosure>}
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
  const grant = isOutgoing && isActive(relation) ? describeDidGrant(associationType, data) : undefined;
  return (
    <Dialog title={isOutgoing ? 'Outgoing association' : 'Incoming association'} onClose={onClose}>
      {grant && <Notice tone="warning">{grant}</Notice>}
      <Details>
        <AddressDetail label={isOutgoing ? 'To' : 'From'} address={other} />
        <Detail label="Type">
          <TypeValue type={associationType} />
        </Detail>
        <Detail label="Subject">
          <SubjectValue subject={subject} />
        </Detail>
        <Detail label={standing === 'revoked' ? 'Standing' : 'Expires'}>
          {standing !== 'revoked' && formatExpiry(expires)} <StandingBadge standing={standing} />
        </Detail>
      </Details>
      <DataEntries data={data} />
      <div className="buttons">
        {isOutgoing && standing !== 'revoked' && <RelationActions relations={[relation]} submit={submit} />}
        {isOutgoing && isActive(relation) && (
          <DialogButton label="Edit" title="Edit the association">
            {() => <IssueForm original={relation} onSubmit={(request) => submit([request])} />}
          </DialogButton>
        )}
        <NameButton kind="addresses" subject={other} label="Name the address" />
        <NameButton kind="types" subject={String(associationType)} label="Name the type" />
      </div>
      <section aria-label="History">
        <h3 className="caption">History</h3>
        <Timeline relation={relation} history={history} />
      </section>
    </Dialog>
  );
}
