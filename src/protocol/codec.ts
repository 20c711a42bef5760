import { FieldError, messageOf } from './errors';
import type { KeyType } from './key-types';
import { issue3, issue4, revoke3, revoke4, version1 } from './layouts';
import { msg } from './msg';
import { type DataEntry, ISSUE, parseType, parseVersion, type Transaction } from './transaction';

export function encodeBody(transaction: Transaction): Uint8Array {
  const { senderKeyType, senderPublicKey, subject } = transaction;
  if (transaction.version === 1) {
    const flagged = subject.length > 0 || transaction.flagsEmptySubject;
    return version1.encode({ ...transaction, subject: flagged ? subject : undefined });
  }
  const sender = { TAG: senderKeyType, data: senderPublicKey };
  if (transaction.type === ISSUE) {
    return (transaction.version === 3 ? issue3 : issue4).encode({ ...transaction, sender });
  }
  return (transaction.version === 3 ? revoke3 : revoke4).encode({ ...transaction, sender });
}

type LayoutFields = Omit<Transaction, 'type' | 'version'> & { expires?: bigint; data?: DataEntry[] };

function readFields(body: Uint8Array, type: number, version: number): LayoutFields {
  if (version === 1) {
    const { subject, ...fields } = version1.decode(body);
    const flag = subject?.length === 0 ? { flagsEmptySubject: true as const } : {};
    return { ...fields, ...flag, senderKeyType: 'ed25519', subject: subject ?? new Uint8Array() };
  }
  const [layout3, layout4] = type === ISSUE ? [issue3, issue4] : [revoke3, revoke4];
  const { sender, ...fields } = (version === 3 ? layout3 : layout4).decode(body);
  return { ...fields, senderKeyType: sender.TAG satisfies KeyType, senderPublicKey: sender.data };
}

/** Reads the layout and nothing more. For bodies that the wallet has already checked and stored. */
export function decodeCheckedBody(body: Uint8Array): Transaction {
  const type = parseType(body[0]);
  const version = parseVersion(body[1]);
  let fields: LayoutFields;
  try {
    fields = readFields(body, type, version);
  } catch (error) {
    throw new FieldError(
      'body',
      msg('does not fit the layout of type {type}, version {version}: {error}', {
        type,
        version,
        error: messageOf(error),
      }),
    );
  }
  return type === ISSUE ? { expires: 0n, data: [], ...fields, type, version } : { ...fields, type, version };
}
