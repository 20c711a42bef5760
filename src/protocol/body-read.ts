import { parseAddress } from './address';
import { equalBytes } from './bytes';
import { decodeCheckedBody, encodeBody } from './codec';
import { FieldError } from './errors';
import { msg } from './msg';
import { parseNetworkId } from './network';
import { checkRules } from './rules';
import type { Transaction } from './transaction';
import { parseType } from './transaction';

/** No valid body comes near this: it has at most 10,240 bytes of data and 256 of subject. */
export const MAX_BODY_BYTES = 11_000;

/** Accepts only a body that keeps the node's rules and encodes back to the same bytes. */
export function decodeBody(body: Uint8Array): Transaction {
  if (body.length === 0) throw new FieldError('body', msg('is empty'));
  parseType(body[0]);
  if (body.length > MAX_BODY_BYTES) throw new FieldError('body', msg('is longer than any valid association'));
  const transaction = decodeCheckedBody(body);
  parseNetworkId(transaction.networkId, 'network');
  parseAddress(transaction.recipient, 'recipient', transaction.networkId);
  checkRules(transaction);
  if (!equalBytes(encodeBody(transaction), body)) {
    throw new FieldError('body', msg('does not encode back to the same bytes'));
  }
  return transaction;
}
