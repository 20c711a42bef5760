import type { ReactElement, ReactNode } from 'react';
import type { OpenedField } from '../../../proof/private-field';
import { isDidType } from '../../../protocol/did-types';
import { associationKey, ISSUE } from '../../../protocol/transaction';
import { powersOf } from '../../../review/identity';
import { Details } from '../../../ui/controls/Details';
import { Dialog, DialogButton } from '../../../ui/controls/Dialog';
import { Notice } from '../../../ui/controls/Notice';
import { AddressDetail, StatementFields } from '../../../ui/transaction/fields';
import { t } from '../../../ui/wording/translate';
import { DescribeButton } from '../../shared/names/DescribeButton';
import { NameButton } from '../../shared/names/NameButton';
import type { NodeQuery } from '../../shared/node/use-node';
import { listPowers } from '../../shared/powers';
import { isActive, type Relation } from '../../shared/relations/relations';
import { type Opener, realEntries } from '../../shared/submission/use-openings';
import type { Submission } from '../../shared/submission/use-submission';
import { IssueForm } from './compose/IssueForm';
import { Gaps } from './Gaps';
import { RelationActions } from './RelationActions';
import { ShareRelation } from './ShareRelation';
import { StandingBadge } from './StandingBadge';
import { Timeline } from './Timeline';
import type { Past, Relations } from './use-relations';

interface Props {
  relation: Relation;
  relations: Relations;
  past?: NodeQuery<Past>;
  opener?: Opener;
  submit: Submission['submit'];
  onClose: () => void;
}

function GrantNotice({ relation }: { relation: Relation }): ReactNode {
  const powers =
    isDidType(relation.associationType) && relation.recipient !== relation.sender
      ? powersOf({ ...relation, type: ISSUE }, Date.now())
      : [];
  return (
    powers.length > 0 && (
      <Notice tone="warning">{t('It lets the recipient {powers}.', { powers: listPowers(powers) })}</Notice>
    )
  );
}

export function RelationDialog({ relation, relations, past, opener, submit, onClose }: Props): ReactElement {
  const { direction, other, sender, standing, data, isUnchecked } = relation;
  const isOutgoing = direction === 'outgoing';
  const fields = opener?.(data) ?? new Map<string, OpenedField>();
  const happenings = relations.happenings.filter(
    (happening) => happening.recipient === relation.recipient && associationKey(happening) === relation.key,
  );
  return (
    <Dialog title={isOutgoing ? t('Outgoing association') : t('Incoming association')} onClose={onClose}>
      {isOutgoing && standing !== 'revoked' && <GrantNotice relation={relation} />}
      <span className="buttons">
        <StandingBadge standing={standing} />
        {isUnchecked && <span className="badge">{t('Not checked against the chain')}</span>}
      </span>
      {!isOutgoing && (
        <Details>
          <AddressDetail label={t('Sender')} address={sender} />
        </Details>
      )}
      <StatementFields
        statement={standing === 'revoked' ? { ...relation, expires: undefined } : relation}
        opened={realEntries(fields)}
      />
      <div className="buttons">
        {isOutgoing && standing !== 'revoked' && <RelationActions relations={[relation]} submit={submit} />}
        {isOutgoing && isActive(relation) && opener && (
          <DialogButton label={t('Edit')} title={t('Edit the association')}>
            {() => <IssueForm original={{ association: relation, fields }} onSubmit={submit} />}
          </DialogButton>
        )}
        {isActive(relation) && (
          <ShareRelation relation={relation} happenings={happenings} signings={relations.signings} />
        )}
        <NameButton address={other} label={t('Name the address')} />
        {!isDidType(relation.associationType) && (
          <DescribeButton associationType={String(relation.associationType)} label={t('Describe the type')} />
        )}
      </div>
      <section aria-label={t('History')} className="stack tight">
        <h3 className="caption">{t('History')}</h3>
        {past && <Gaps past={past} about="past" />}
        <Timeline happenings={happenings} />
      </section>
    </Dialog>
  );
}
