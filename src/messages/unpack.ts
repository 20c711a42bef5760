import { fromBase64, toUtf8 } from '../protocol/bytes';
import { ErrorCode, FieldError, WalletError } from '../protocol/errors';
import { msg } from '../protocol/msg';
import { MAX_REQUEST_BYTES } from './limits';
import { PACKED } from './page';

function revive(_key: string, value: unknown): unknown {
  const packed: unknown = (value as Record<string, unknown> | null)?.[PACKED];
  if (!Array.isArray(packed) || typeof packed[1] !== 'string') return value;
  const [kind, text] = packed as [unknown, string];
  if (kind === 'Uint8Array') return fromBase64(text, 'input');
  if (kind === 'Date') return new Date(Number(text));
  if (kind === 'Number') return Number(text);
  // Parsing a bigint is quadratic, and one this long is out of every range whatever its digits.
  return kind === 'BigInt' ? BigInt(text.slice(0, 40)) : value;
}

/** Reads what `pack` wrote. The text comes from a page, so it may be anything. */
export function unpack(text: string): unknown {
  const mayBeTooLarge = text.length * 3 > MAX_REQUEST_BYTES;
  if (text.length > MAX_REQUEST_BYTES || (mayBeTooLarge && toUtf8(text).length > MAX_REQUEST_BYTES)) {
    throw new WalletError(ErrorCode.OverLimit, msg('The request is over the limit of 8 MiB.'));
  }
  try {
    return JSON.parse(text, text.includes(PACKED) ? revive : undefined);
  } catch {
    throw new FieldError('input', msg('cannot be read'));
  }
}
