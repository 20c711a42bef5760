import type { SigningTask } from '../../messages/views';
import { fromBase58, fromUtf8, toBase58 } from '../../protocol/bytes';
import { decodeCheckedBody } from '../../protocol/codec';
import type { Signed } from '../../protocol/json-types';
import { toSigned } from '../../protocol/json-write';
import { SIGNATURE_BYTES } from '../../protocol/key-types';
import { transactionId } from '../../protocol/transaction';
import type { VaultAccount } from '../../vault/accounts';
import { signerOf } from '../../vault/signer';
import { accountOn } from '../sites';

export interface Signing {
  /** What the call resolves with. */
  result: unknown;
  transactions: Signed[];
  /** The text of a sign-in. */
  message?: string;
}

/** Signs the stored bytes. The JSON that the page gets is read back from those same bytes. */
export async function signBodies(
  task: SigningTask,
  bodies: Uint8Array<ArrayBuffer>[],
  account: VaultAccount,
): Promise<Signing> {
  const signatures = await (await signerOf(account.source))(bodies);
  const signed = bodies.map((body, index) => ({ body, signature: signatures[index] as Uint8Array }));

  if (task.kind === 'sign-in') {
    const [result] = signed.map(({ body, signature }) => ({
      account: accountOn(account, task.networkId),
      message: fromUtf8(body),
      signature: toBase58(signature),
    }));
    return { result, transactions: [], message: result?.message };
  }

  const sponsorship = task.kind === 'sponsor' && {
    sponsor: { keyType: account.keyType, publicKey: fromBase58(account.publicKey, 'publicKey', 33) },
    senderProof: fromBase58(task.senderProof, 'proof', SIGNATURE_BYTES),
  };
  const transactions = signed.map(({ body, signature }) =>
    toSigned(transactionId(body), {
      transaction: decodeCheckedBody(body),
      ...(sponsorship
        ? { sponsor: sponsorship.sponsor, proofs: [sponsorship.senderProof, signature] }
        : { proofs: [signature] }),
    }),
  );
  const isBatch = task.kind === 'transactions' && task.batch;
  return {
    result: isBatch ? transactions : transactions[0],
    transactions,
  };
}
