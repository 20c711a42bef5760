import { type ReactElement, useState } from 'react';
import { ActionButton } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/Dialog';
import { TextField } from '../../../ui/controls/fields';
import { Form } from '../../../ui/controls/Form';
import { toLocalInput } from '../../../ui/wording/time';
import { t } from '../../../ui/wording/translate';
import { formatCount } from '../../../ui/wording/words';
import type { Relation } from '../../shared/relations/relations';
import type { Submission } from '../../shared/submission/use-submission';
import { renewRequest, revokeRequest } from './compose/draft';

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
        {t('Only the expiry changes, and all data is kept.')}{' '}
        {skipped > 0 &&
          t('It leaves out {count, plural, one {# association} other {# associations}} without an expiry.', {
            count: skipped,
          })}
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
  const isMany = relations.length > 1;
  return (
    <>
      {renewable.length > 0 && (
        <DialogButton
          label={isMany ? t('Renew {count}', { count: formatCount(renewable.length) }) : t('Renew')}
          title={t('Renew {count, plural, one {# association} other {# associations}}', {
            count: renewable.length,
          })}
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
          {isMany ? t('Revoke {count}', { count: formatCount(relations.length) }) : t('Revoke')}
        </ActionButton>
      )}
    </>
  );
}
