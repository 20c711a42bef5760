import { hiddenEntries, type Proof, revealedEntries } from '../../proof/proof';
import { type Description, fieldFor } from '../../protocol/description';
import type { DataEntry } from '../../protocol/transaction';
import { entryText, subjectText } from '../transaction/values';
import { escapedText } from '../wording/escapes';

/** How many of the widest letters fit a line of the certificate, at its usual size. */
const PER_LINE = { title: 19, sentence: 36, label: 11, value: 32 };
const LINES_AT_USUAL_SIZE = 17;
/** What is left for entries in small print, beside the longest title, sentence and subject. */
const MOST_ENTRY_LINES = 12;

export interface PaperLayout {
  rows: { key: string; label: string; value: string }[];
  needsSmallPrint: boolean;
}

const linesOf = (text: string, column: keyof typeof PER_LINE): number =>
  Math.ceil(escapedText(text).length / PER_LINE[column]);

const rowLines = (label: string, value: string): number =>
  Math.max(linesOf(label, 'label'), linesOf(value, 'value'));

/** The entries that fit one page. One that is only a hash says nothing on paper. */
export function layOutPaper(proof: Proof, description: Description | undefined): PaperLayout {
  const { data, subject, recipient } = proof.signed.transaction;
  const [revealed, hidden] = [revealedEntries(proof), hiddenEntries(proof, description)];
  let entryLines = 0;
  const rows = data.flatMap((signed) => {
    const entry: DataEntry = revealed.get(signed.key) ?? signed;
    const field = fieldFor(entry, description);
    const row = { key: entry.key, label: field?.label ?? entry.key, value: entryText(entry, field) };
    const lines = rowLines(row.label, row.value);
    if (hidden.includes(signed) || entryLines + lines > MOST_ENTRY_LINES) return [];
    entryLines += lines;
    return [row];
  });
  const otherLines =
    2 * Math.max(1, linesOf(description?.name ?? '', 'title')) +
    linesOf(description?.sentence?.replace(/\{\w+\}/g, recipient) ?? '', 'sentence') +
    rowLines(description?.subject ?? '', subjectText(subject));
  return { rows, needsSmallPrint: entryLines + otherLines > LINES_AT_USUAL_SIZE };
}
