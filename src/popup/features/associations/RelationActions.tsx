import { type ReactElement, useState } from 'react';
import { ActionButton } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/Dialog';
import { TextField } from '../../../ui/controls/fields';
import { Form } from '../../../ui/controls/Form';
import { toLocalInput } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import { counted, formatCount } from '../../../ui/wording/words';
import type { Submission } from '../../shared/submission/use-submission';
import { renewRequest, revokeRequest } from './compose/draft';
import type { Relation } from './relations';

interface Props {
  relations: Relation[];
  submit: Submission['submit'];
}

/** A year after the latest expiry, so that the suggestion shortens none of them. */
function suggestedExpiry(relations: readonly Relation[]): string {
  const date = new Date(
    relations.reduce((latest, { expires }) => Math.max(latest, Number(expires)), Date.now()),
  );
  return toLocalInput(date.setFullYear(date.getFullYear() + 1));
}

function RenewForm({ relations, submit, skipped }: Props & { skipped: number }): ReactElement {
  const [expires, setExpires] = useState(() => suggestedExpiry(relations));
  return (
    <Form
      submit={t('Review')}
      onSubmit={() => submit(relations.map((relation) => renewRequest(relation, new Date(expires))))}
    >
      <p>
        Only the expiry changes, and all data is kept.
        {skipped > 0 && ` It leaves out ${counted(skipped, 'association')} without an expiry.`}
      </p>
      <TextField
        label={t('New expiry')}
        type="datetime-local"
        required
        value={expires}
        onChange={setExpires}
      />
    </Form>
  );
}

/** Renew and revoke, for one outgoing association or for many. */
export function RelationActions({ relations, submit }: Props): ReactElement {
  const renewable = relations.filter(({ expires }) => expires !== 0n);
  const count = (list: Relation[]): string => (relations.length > 1 ? ` ${formatCount(list.length)}` : '');
  return (
    <>
      {renewable.length > 0 && (
        <DialogButton
          label={t('Renew{renewable}', { renewable: count(renewable) })}
          title={t('Renew {length}', { length: counted(renewable.length, 'association') })}
        >
          {(close) => (
            <RenewForm
              relations={renewable}
              skipped={relations.length - renewable.length}
              submit={(requests) => submit(requests).then(close)}
            />
          )}
        </DialogButton>
      )}
      {relations.every(({ standing }) => standing !== 'expired') && (
        <ActionButton className="small" action={() => submit(relations.map(revokeRequest))}>
          Revoke{count(relations)}
        </ActionButton>
      )}
    </>
  );
}
