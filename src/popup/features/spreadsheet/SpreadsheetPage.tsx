import { type ReactElement, useDeferredValue, useMemo, useState } from 'react';
import { readSheet } from '../../../spreadsheet/read';
import { templateCsv } from '../../../spreadsheet/template';
import { Button } from '../../../ui/controls/Button';
import { Choices, TextArea } from '../../../ui/controls/fields';
import { FileField, saveFile } from '../../../ui/controls/files';
import { Form } from '../../../ui/controls/Form';
import { Heading } from '../../../ui/controls/Heading';
import { SafeText } from '../../../ui/controls/SafeText';
import { t } from '../../../ui/wording/translate';
import { counted } from '../../../ui/wording/words';
import { SubmissionNotice } from '../../shared/submission/SubmissionNotice';
import { useSubmission } from '../../shared/submission/use-submission';
import { useSelection } from '../../shared/worker/wallet-state';
import { SheetPreview } from './SheetPreview';

interface Source {
  input: string | Uint8Array;
  /** To the questions that this input raises. New input starts without any. */
  answers: Record<string, string>;
}

export function SpreadsheetPage(): ReactElement {
  const { network, address } = useSelection();
  const submission = useSubmission();
  const [source, setSource] = useState<Source>({ input: '', answers: {} });
  const setInput = (input: Source['input']): void => setSource({ input, answers: {} });
  // Reading 10,000 rows takes a moment, and typing should not wait for it.
  const read = useDeferredValue(source);
  const sheet = useMemo(
    () =>
      read.input === '' ? undefined : readSheet(read.input, { networkId: network.id, answers: read.answers }),
    [read, network.id],
  );
  const [submitted, setSubmitted] = useState<Source>();
  // The same rows are not offered again once they are signed, as that would pay for them twice.
  const isDone = submitted === source && submission.outcome?.signed;
  const requests = sheet?.rows.map(({ request }) => request) ?? [];
  const ready =
    read === source &&
    sheet?.problems.length === 0 &&
    sheet.questions.every(({ id }) => id in source.answers);

  return (
    <div className="stack form-width">
      <Heading>{t('From a spreadsheet')}</Heading>
      <p className="muted">
        {t(
          'Issue or revoke up to 10,000 associations with one approval. Each row needs a recipient and a type, and may have an action, a subject, an expiry and data.',
        )}
      </p>
      <div className="buttons">
        <Button className="small" onClick={() => saveFile('associations-template.csv', templateCsv(address))}>
          {t('Save a template')}
        </Button>
      </div>
      <Form
        submit={
          ready ? t('Review {length}', { length: counted(requests.length, 'transaction') }) : t('Review')
        }
        disabled={!ready || requests.length === 0 || submission.waiting || isDone}
        onSubmit={() => submission.submit(requests).then(() => setSubmitted(source))}
      >
        <FileField
          label={t('Open a CSV, TSV or JSON file')}
          onChoose={() => setInput('')}
          onRead={setInput}
        />
        <TextArea
          label={t('Or paste the cells, with their header')}
          className="mono"
          wrap="off"
          value={typeof source.input === 'string' ? source.input : ''}
          onChange={setInput}
        />
        {sheet?.questions.map(({ id, prompt, options }) => (
          <Choices
            key={id}
            label={prompt}
            value={source.answers[id]}
            options={options.map(({ value, label }) => [value, <SafeText text={label} />])}
            onChange={(answer) => setSource({ ...source, answers: { ...source.answers, [id]: answer } })}
          />
        ))}
        {sheet && <SheetPreview sheet={sheet} networkId={network.id} />}
        <SubmissionNotice submission={submission} />
      </Form>
    </div>
  );
}
