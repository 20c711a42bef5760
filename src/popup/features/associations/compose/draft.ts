import { hexToBytes } from '@noble/hashes/utils.js';
import { fromBase58, toBase58, toBase64, toUtf8 } from '../../../../protocol/bytes';
import { FieldError } from '../../../../protocol/errors';
import type { DataEntryRequest, TransactionRequest } from '../../../../protocol/json-types';
import { msg } from '../../../../protocol/msg';
import { MAX_SUBJECT_BYTES } from '../../../../protocol/rules';
import { type DataEntry, type Identifier, ISSUE, REVOKE } from '../../../../protocol/transaction';
import type { Terms } from '../../../../review/effect';
import { asText } from '../../../../ui/wording/escapes';
import { toLocalInput } from '../../../../ui/wording/time';
import { readTypeText } from '../../../shared/type-text';

export type SubjectEncoding = 'text' | 'hex' | 'base58';

export interface DraftEntry {
  key: string;
  type: DataEntry['type'];
  value: string;
}

/** An issue as the form holds it: all text. */
export interface Draft {
  recipient: string;
  type: string;
  subject: string;
  subjectEncoding: SubjectEncoding;
  /** Local time to the minute, or empty for never. */
  expires: string;
  data: DraftEntry[];
}

export const EMPTY_DRAFT: Draft = {
  recipient: '',
  type: '',
  subject: '',
  subjectEncoding: 'text',
  expires: '',
  data: [],
};

function readSubject({ subject, subjectEncoding }: Draft): Uint8Array {
  if (subjectEncoding === 'text') return toUtf8(subject);
  if (subjectEncoding === 'base58') return fromBase58(subject.trim(), 'Subject', MAX_SUBJECT_BYTES);
  const hex = subject.trim().replace(/^0x/i, '');
  if (!/^([\da-f]{2})*$/i.test(hex))
    throw new FieldError(msg('Subject'), msg('is not hex: it needs pairs of the digits 0 to 9 and a to f'));
  return hexToBytes(hex);
}

function entryRequest({ key, type, value }: DraftEntry): DataEntryRequest {
  if (type === 'boolean') return { key, type, value: value !== 'false' };
  return { key, type, value: type === 'string' ? value : value.trim() };
}

export function draftOf(association: Identifier & Terms): Draft {
  const { recipient, associationType, subject, expires, data } = association;
  const text = asText(subject);
  return {
    recipient,
    type: String(associationType),
    subject: text ?? toBase58(subject),
    subjectEncoding: text === undefined ? 'base58' : 'text',
    expires: expires === 0n ? '' : toLocalInput(Number(expires)),
    data: data.map(({ key, type, value }) => ({
      key,
      type,
      value: type === 'binary' ? toBase64(value) : String(value),
    })),
  };
}

/** The worker checks the rest, as it does for a site. `original` is the association that is being edited. */
export function requestOf(draft: Draft, original?: Identifier & Terms): TransactionRequest {
  // The field has whole minutes, and an expiry that was not touched must keep its seconds.
  const untouched = original && draft.expires === draftOf(original).expires;
  return {
    type: ISSUE,
    recipient: draft.recipient.trim(),
    associationType: readTypeText(draft.type),
    subject: readSubject(draft),
    expires: untouched ? original.expires : draft.expires === '' ? undefined : new Date(draft.expires),
    data: draft.data.map(entryRequest),
  };
}

export function revokeRequest({ recipient, associationType, subject }: Identifier): TransactionRequest {
  return { type: REVOKE, recipient, associationType, subject };
}

/** An issue replaces all data, so a renewal must carry every entry along. */
export function renewRequest(association: Identifier & Terms, expires: Date): TransactionRequest {
  return { ...revokeRequest(association), type: ISSUE, expires, data: [...association.data] };
}
