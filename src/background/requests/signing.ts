import { compactBatch } from '../../messages/batch';
import type { SigningTask } from '../../messages/views';
import { parseIssuerText } from '../../proof/issuer-text';
import { fromBase58, fromBase64, fromUtf8, toBase58 } from '../../protocol/bytes';
import { decodeCheckedBody } from '../../protocol/codec';
import type { Signed } from '../../protocol/json-types';
import { toSigned, withProof } from '../../protocol/json-write';
import { SIGNATURE_BYTES } from '../../protocol/key-types';
import { transactionId } from '../../protocol/transaction';
import type { PublicAccount } from '../../vault/accounts';
import { recordIssuerText } from '../issuer/issuers';
import { accountOn } from '../sites';
import type { Alongside } from '../storage/write';

export interface Signing {
  /** What the call resolves with. */
  result: unknown;
  transactions: Signed[];
  /** What the activity shows of a signed text. */
  preview?: string;
  /** What else is stored with it. */
  record?: Alongside;
}

/** All of a request's result but its signatures. It needs no key, so it can be made while the user reads. */
export interface Prepared {
  bodies: Uint8Array<ArrayBuffer>[];
  complete: (signatures: Uint8Array[]) => Signing;
}

/** The JSON that the page gets is read back from the same stored bytes that are signed. */
export function prepare(task: SigningTask, storedBodies: string[], account: PublicAccount): Prepared {
  const bodies = storedBodies.map((body) => fromBase64(body, 'body'));

  if (task.kind === 'sign-in') {
    const message = bodies.map(fromUtf8).join('');
    const result = { account: accountOn(account, task.networkId), message };
    return {
      bodies,
      complete: (signatures) => ({
        result: { ...result, signature: signatures.map(toBase58).join('') },
        transactions: [],
        preview: message,
      }),
    };
  }

  if (task.kind === 'issuer-file') {
    const text = bodies.map(fromUtf8).join('');
    const rest = { transactions: [], preview: parseIssuerText(text).site, record: recordIssuerText(text) };
    return {
      bodies,
      complete: (signatures) => ({ ...rest, result: { text, signature: signatures.map(toBase58).join('') } }),
    };
  }

  const parties =
    task.kind === 'sponsor'
      ? {
          sponsor: { keyType: account.keyType, publicKey: fromBase58(account.publicKey, 'publicKey', 33) },
          proofs: [fromBase58(task.senderProof, 'proof', SIGNATURE_BYTES)],
        }
      : { proofs: [] };
  const unsigned = bodies.map((body) =>
    toSigned(transactionId(body), { transaction: decodeCheckedBody(body), ...parties }),
  );
  const isBatch = task.kind === 'transactions' && task.batch;
  return {
    bodies,
    complete(signatures) {
      const transactions = unsigned.map((item, index) => withProof(item, signatures[index] as Uint8Array));
      return { result: isBatch ? compactBatch(transactions) : transactions[0], transactions };
    },
  };
}
