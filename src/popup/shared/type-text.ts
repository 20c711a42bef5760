import { FieldError } from '../../protocol/errors';
import { readInt64 } from '../../protocol/json-values';
import { msg } from '../../protocol/msg';

export function readTypeText(text: string): bigint {
  const trimmed = text.trim();
  if (!/^(-?\d{1,30}|0x[\da-f]{1,16})$/i.test(trimmed))
    throw new FieldError(msg('Type'), msg('must be a whole number, in decimal or as hex with 0x'));
  return readInt64(BigInt(trimmed), msg('Type'));
}
