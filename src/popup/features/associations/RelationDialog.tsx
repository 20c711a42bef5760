import type { ReactElement, ReactNode } from 'react';
import { useEffect, useState } from 'react';
import type { OpenedField } from '../../../proof/private-field';
import { isDidType } from '../../../protocol/did-types';
import { associationKey, identifierKey, senderOf } from '../../../protocol/transaction';
import { powersAt } from '../../../review/identity';
import { identityPast } from '../../../review/identity-past';
import { Details } from '../../../ui/controls/Details';
import { Dialog, DialogButton } from '../../../ui/controls/Dialog';
import { Notice } from '../../../ui/controls/Notice';
import { AddressDetail, StatementFields } from '../../../ui/transaction/fields';
import { t } from '../../../ui/wording/translate';
import { earlierFrom } from '../../shared/activity/own-statements';
import { DescribeButton } from '../../shared/names/DescribeButton';
import { NameButton } from '../../shared/names/NameButton';
import type { NodeQuery } from '../../shared/node/use-node';
import { listPowers } from '../../shared/powers';
import { isActive, type Relation } from '../../shared/relations/relations';
import type { Opener } from '../../shared/submission/opener';
import { realEntries } from '../../shared/submission/opener';
import { SubmissionNotice } from '../../shared/submission/SubmissionNotice';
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
  submission: Submission;
  onClose: () => void;
}

/** From all of the recipient's grants and revokes, since a later one can replace this one, or fail to end it. */
function GrantNotice({
  relation,
  relations,
  past,
}: Pick<Props, 'relation' | 'relations' | 'past'>): ReactNode {
  const { sender, recipient } = relation;
  if (!isDidType(relation.associationType) || recipient === sender) return null;
  const active = relations.outgoing.filter((other) => other.recipient === recipient && isActive(other));
  const signings = relations.signings.filter(({ transaction }) => senderOf(transaction) === sender);
  const facts = {
    outgoing: past && new Map(active.map((other) => [identifierKey(other), other])),
    history: past?.value?.history.events,
  };
  const now = Date.now();
  const powers = powersAt(identityPast(sender, earlierFrom(signings), facts, now), sender, recipient, now);
  return (
    powers.length > 0 && (
      <Notice tone="warning">
        {t('By all your grants and revokes, the recipient can now {powers}.', { powers: listPowers(powers) })}
      </Notice>
    )
  );
}

export function RelationDialog({
  relation,
  relations,
  past,
  opener,
  submission,
  onClose,
}: Props): ReactElement {
  const { direction, other, sender, standing, data, isUnchecked } = relation;
  const { outcome } = submission;
  const [earlierOutcome] = useState(outcome);
  const submit: Submission['submit'] = (...request) => submission.submit(...request).then(onClose);
  // An edit stays until it is signed, so that a rejection loses nothing that was typed.
  useEffect(() => {
    if (outcome?.signed && outcome !== earlierOutcome) onClose();
  }, [outcome, earlierOutcome, onClose]);
  const isOutgoing = direction === 'outgoing';
  const fields = opener?.(data) ?? new Map<string, OpenedField>();
  const happenings = relations.happenings.filter(
    (happening) => happening.recipient === relation.recipient && associationKey(happening) === relation.key,
  );
  return (
    <Dialog title={isOutgoing ? t('Outgoing association') : t('Incoming association')} onClose={onClose}>
      {isOutgoing && <GrantNotice relation={relation} relations={relations} past={past} />}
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
            {() => (
              <IssueForm
                original={{ association: relation, fields }}
                disabled={submission.waiting}
                onSubmit={submission.submit}
              >
                {(submission.waiting || (outcome !== earlierOutcome && !outcome?.signed)) && (
                  <SubmissionNotice submission={submission} />
                )}
              </IssueForm>
            )}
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
