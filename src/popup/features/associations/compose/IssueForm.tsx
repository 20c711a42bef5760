import { type ReactElement, type ReactNode, useState } from 'react';
import type { Association } from '../../../../node/answers';
import type { TransactionRequest } from '../../../../protocol/json-types';
import { attempt } from '../../../../ui/controls/attempt';
import { Select, TextField } from '../../../../ui/controls/fields';
import { Form } from '../../../../ui/controls/Form';
import { SafeText } from '../../../../ui/controls/SafeText';
import { typeName } from '../../../../ui/transaction/naming';
import { t } from '../../../../ui/wording/translate';
import { namedAddresses, namingOf } from '../../../shared/names/naming';
import { readTypeText } from '../../../shared/type-text';
import { useWallet } from '../../../shared/worker/wallet-state';
import { DataEditor } from './DataEditor';
import { type Draft, draftOf, EMPTY_DRAFT, requestOf } from './draft';

const ENCODINGS = [
  ['text', 'Text'],
  ['hex', 'Hex'],
  ['base58', 'Base58'],
] as const;

function IdentifierFields({
  draft,
  change,
}: {
  draft: Draft;
  change: (part: Partial<Draft>) => void;
}): ReactElement {
  const wallet = useWallet();
  const recipientName = namedAddresses(wallet).get(draft.recipient.trim());
  const knownType = attempt(() =>
    typeName(namingOf(wallet), wallet.settings.networkId ?? 'L', readTypeText(draft.type)),
  ).value;
  return (
    <>
      <TextField
        label={t('Recipient')}
        hint={recipientName ? <SafeText text={recipientName} /> : t('An address on this network.')}
        className="mono"
        value={draft.recipient}
        onChange={(recipient) => change({ recipient })}
      />
      <TextField
        label={t('Type')}
        hint={
          knownType ? (
            <SafeText text={knownType} />
          ) : (
            'The number that your application gives this relation, such as 1 or 0x10.'
          )
        }
        value={draft.type}
        onChange={(type) => change({ type })}
      />
      <div className="columns">
        <TextField
          label={t('Subject')}
          hint={t('Optional.')}
          value={draft.subject}
          onChange={(subject) => change({ subject })}
        />
        <Select
          label={t('Written as')}
          value={draft.subjectEncoding}
          options={ENCODINGS}
          onChange={(subjectEncoding) => change({ subjectEncoding })}
        />
      </div>
    </>
  );
}

interface Props {
  /** When editing, its recipient, type and subject are fixed: with others it would be another association. */
  original?: Association;
  disabled?: boolean;
  onSubmit: (request: TransactionRequest) => Promise<void>;
  children?: ReactNode;
}

export function IssueForm({ original, disabled, onSubmit, children }: Props): ReactElement {
  const [draft, setDraft] = useState(original ? draftOf(original) : EMPTY_DRAFT);
  const change = (part: Partial<Draft>): void => setDraft({ ...draft, ...part });
  return (
    <Form submit={t('Review')} disabled={disabled} onSubmit={() => onSubmit(requestOf(draft, original))}>
      {!original && <IdentifierFields draft={draft} change={change} />}
      <TextField
        label={t('Expires')}
        hint={t('In your own time zone. Leave it empty for never.')}
        type="datetime-local"
        value={draft.expires}
        onChange={(expires) => change({ expires })}
      />
      <DataEditor data={draft.data} onChange={(data) => change({ data })} />
      {children}
    </Form>
  );
}
