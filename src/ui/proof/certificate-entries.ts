import { type Proof, revealedEntries } from '../../proof/proof';
import type { DataEntry } from '../../protocol/transaction';
import { entryText, subjectText } from '../transaction/values';
import { escapedText } from '../wording/escapes';

const COMMITMENT_BYTES = 32;
const LINES_ON_PAPER = 12;
/** Of the widest letters, in a label's column and in a value's. */
const LABEL_LINE = 14;
const VALUE_LINE = 36;

const linesOf = (text: string, width: number): number => Math.ceil(escapedText(text).length / width);

/** The entries that fit one page. A private field that is not revealed is only a hash, and is left out. */
export function entriesForPaper(proof: Proof, labelOf: (entry: DataEntry) => string): DataEntry[] {
  const revealed = revealedEntries(proof);
  // A long subject takes the room of some entries.
  let room =
    LINES_ON_PAPER - Math.floor(linesOf(subjectText(proof.signed.transaction.subject), VALUE_LINE) / 2);
  return proof.signed.transaction.data.flatMap((signed) => {
    const entry = revealed.get(signed.key) ?? signed;
    if (entry === signed && entry.type === 'binary' && entry.value.length === COMMITMENT_BYTES) return [];
    const lines = Math.max(linesOf(labelOf(entry), LABEL_LINE), linesOf(entryText(entry), VALUE_LINE));
    if (lines > room) return [];
    room -= lines;
    return [entry];
  });
}
