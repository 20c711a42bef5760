import { hexToBytes } from '@noble/hashes/utils.js';
import { fromBase58, fromBase64, toUtf8 } from '../protocol/bytes';
import { quote } from '../protocol/errors';
import { MAX_SUBJECT_BYTES } from '../protocol/rules';
import { type Cell, cellError, refuseRounded } from './cell';
import type { Column, SubjectEncoding } from './columns';
import { readText } from './free-text';
import type { Ask } from './questions';

/** Hex, base58, and base64 that is marked, padded or long. */
const COULD_BE_ENCODED = /^(0x\w+|[\da-fA-F]+|[1-9A-HJ-NP-Za-km-z]+|base64:.*|[\w+/]+==?|[A-Za-z\d+/]{16,})$/;

export function readHex(cell: Cell): Uint8Array {
  try {
    return hexToBytes(cell.text.replace(/^0x/i, ''));
  } catch {
    throw cellError(cell, 'is not hex, which has pairs of the digits 0-9 and a-f');
  }
}

function decode(cell: Cell, encoding: SubjectEncoding, ask: Ask): Uint8Array | undefined {
  refuseRounded(cell);
  switch (encoding) {
    case 'text': {
      const text = readText(cell, ask);
      return text === undefined ? undefined : toUtf8(text);
    }
    case 'hex':
      return readHex(cell);
    case 'base58':
      return fromBase58(cell.text, 'subject', MAX_SUBJECT_BYTES);
    case 'base64':
      return fromBase64(cell.text.replace(/^base64:/, ''), 'subject');
  }
}

/** One doubtful cell puts the question for the column, so a mistyped hash never passes as text. */
function findEncoding(header: string, cells: Cell[], ask: Ask): SubjectEncoding | undefined {
  const example = cells.find(({ text }) => COULD_BE_ENCODED.test(text));
  if (!example) return 'text';
  return ask('subject', () => ({
    prompt: `How is the column ${quote(header)} written? It holds values such as ${quote(example.text)}.`,
    labels: { text: 'Text', hex: 'Hex', base58: 'Base58, as a node shows it', base64: 'Base64' },
  }));
}

export function subjectReader(
  column: Column & { role: 'subject' },
  cells: Cell[],
  ask: Ask,
): (cell: Cell) => Uint8Array | undefined {
  const encoding = column.encoding ?? findEncoding(column.header, cells, ask);
  return (cell) => encoding && decode(cell, encoding, ask);
}
