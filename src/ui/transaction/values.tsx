import type { ReactElement } from 'react';
import { toHex } from '../../protocol/bytes';
import type { FieldDescription } from '../../protocol/description';
import type { DataEntry } from '../../protocol/transaction';
import { SafeText } from '../controls/SafeText';
import { asText } from '../wording/escapes';
import { formatDate } from '../wording/time';
import { t } from '../wording/translate';

export function Encoded({ encoding, text }: { encoding: string; text: string }): ReactElement {
  return (
    <span className="encoded">
      <span className="muted">{encoding}</span> <span className="mono">{text}</span>
    </span>
  );
}

export function QuotedText({ text }: { text: string }): ReactElement {
  return text === '' ? (
    <span className="muted">{t('empty')}</span>
  ) : (
    <span className="quoted">
      <SafeText text={text} />
    </span>
  );
}

/** As text when it is text. */
export function SubjectValue({ subject }: { subject: Uint8Array }): ReactElement {
  if (subject.length === 0) return <span className="muted">{t('none')}</span>;
  const text = asText(subject);
  return text === undefined ? <Encoded encoding="hex" text={toHex(subject)} /> : <QuotedText text={text} />;
}

export const subjectText = (subject: Uint8Array): string => asText(subject) ?? toHex(subject);

/** For a row in a list, whose details show the whole. */
export function subjectHint(subject: Uint8Array): string {
  const characters = Array.from(subjectText(subject));
  return characters.slice(0, 28).join('') + (characters.length > 28 ? '…' : '');
}

export function SubjectHint({ subject }: { subject: Uint8Array }): ReactElement {
  return <SafeText text={subjectHint(subject)} />;
}

/** A value as plain text, for a table or a search. */
export function entryText(entry: DataEntry, field?: FieldDescription): string {
  if (entry.type === 'binary') return toHex(entry.value);
  if (entry.type === 'boolean') return entry.value ? t('yes') : t('no');
  return entry.type === 'integer' && field?.type === 'date' ? formatDate(entry.value) : String(entry.value);
}

export function EntryValue({ entry, field }: { entry: DataEntry; field?: FieldDescription }): ReactElement {
  const text = entryText(entry, field);
  if (entry.type === 'string' || text === '') return <QuotedText text={text} />;
  if (entry.type === 'binary') return <Encoded encoding="hex" text={text} />;
  // Only the description says that this number is a date, so the number shows too.
  return (
    <span>
      {text} {field?.type === 'date' && <span className="tag">{String(entry.value)}</span>}
    </span>
  );
}

export function PrivateBadge(): ReactElement {
  return (
    <>
      {' '}
      <span className="badge">{t('private')}</span>
    </>
  );
}
