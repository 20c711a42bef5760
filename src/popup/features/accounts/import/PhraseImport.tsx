import { type ReactElement, useMemo, useState } from 'react';
import { attempt } from '../../../../ui/controls/attempt';
import { Button } from '../../../../ui/controls/Button';
import { Choices, Select, TextArea, TextField } from '../../../../ui/controls/fields';
import { Form } from '../../../../ui/controls/Form';
import { Notice } from '../../../../ui/controls/Notice';
import { SafeText } from '../../../../ui/controls/SafeText';
import { t } from '../../../../ui/wording/translate';
import { AccountPreview } from './AccountPreview';
import type { AdditionProps } from './additions';
import { type PhraseKind, phraseReadings } from './phrase-readings';

const KINDS = [
  ['phrase', 'LTO (ed25519)'],
  ['bip39', 'BIP-39 (secp256k1)'],
] as const;

export function PhraseImport({ networkId, onBack, onDone }: AdditionProps): ReactElement {
  const [text, setText] = useState('');
  const [kind, setKind] = useState<PhraseKind>('phrase');
  const [nonce, setNonce] = useState('0');
  const [picked, setPicked] = useState<string>();
  const { value: readings, error } = useMemo(
    () => attempt(() => phraseReadings(text, kind, nonce)),
    [text, kind, nonce],
  );
  const choices = readings?.choices ?? [];
  const chosen = choices.find(({ title }) => title === picked) ?? choices[0];

  function submit(): unknown {
    if (!chosen) throw new Error(error ?? t('Enter your recovery phrase.'));
    return onDone({ accounts: [{ source: chosen.source, backedUp: true }] });
  }

  return (
    <Form submit={t('Continue')} onSubmit={submit} secondary={<Button onClick={onBack}>{t('Back')}</Button>}>
      <TextArea label={t('Recovery phrase')} rows={3} value={text} onChange={setText} />
      <div className="columns">
        <Select label={t('Kind')} value={kind} options={KINDS} onChange={setKind} />
        <TextField label={t('Nonce')} inputMode="numeric" value={nonce} onChange={setNonce} />
      </div>
      {readings?.doubts.map((doubt) => (
        <Notice key="doubt" tone="warning" role="status">
          <p translate="no">
            <SafeText text={doubt} />
          </p>
        </Notice>
      ))}
      {choices.length > 1 && (
        <Choices
          label={t('Choose the account whose address you know')}
          value={chosen?.title}
          onChange={setPicked}
          options={choices.map((choice) => [
            choice.title,
            <AccountPreview {...choice} networkId={networkId} />,
          ])}
        />
      )}
      {choices.length === 1 && chosen && (
        <div className="card">
          <AccountPreview source={chosen.source} networkId={networkId} />
        </div>
      )}
    </Form>
  );
}
