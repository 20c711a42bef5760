import { encodeBody } from './codec';
import { messageOf, WalletError } from './errors';
import { plainJson, readSignedTransaction } from './json-read';
import type { Fields } from './json-values';
import { verify } from './keys';
import { checkRules } from './rules';
import {
  ISSUE,
  type SignedTransaction,
  type Transaction,
  transactionId,
  type Version,
  VERSIONS,
} from './transaction';

export interface Verdict {
  valid: boolean;
  /** Why not, when it is not valid. */
  reason?: string;
}

function senderProofHolds(transaction: Transaction, proofs: Uint8Array[]): boolean {
  const body = encodeBody(transaction);
  const key = { keyType: transaction.senderKeyType, publicKey: transaction.senderPublicKey };
  return proofs.slice(0, 1).some((proof) => verify(key, body, proof));
}

/** The same fields under another version, less those that it has no room for. */
function asVersion(transaction: Transaction, version: Version): Transaction | undefined {
  const other: Transaction =
    transaction.type === ISSUE
      ? {
          ...transaction,
          version,
          expires: version > 1 ? transaction.expires : 0n,
          data: version > 3 ? transaction.data : [],
        }
      : { ...transaction, version };
  try {
    checkRules(other);
    return other;
  } catch {
    return undefined;
  }
}

/** The transaction that the sender really signed, when its proof holds only under another version. */
function signedAsOtherVersion({ transaction, proofs }: SignedTransaction): Transaction | undefined {
  return VERSIONS.filter((version) => version !== transaction.version)
    .map((version) => asVersion(transaction, version))
    .find((other) => other && senderProofHolds(other, proofs));
}

function explainWrongProof(signed: SignedTransaction): string {
  const other = signedAsOtherVersion(signed);
  if (!other) return "proofs: the sender's proof does not match this transaction";
  const stated = signed.transaction;
  const unsigned =
    stated.type === ISSUE && other.type === ISSUE
      ? [
          stated.expires !== other.expires && 'expiry',
          stated.data.length !== other.data.length && 'data',
        ].filter(Boolean)
      : [];
  const consequence = unsigned.length > 0 ? `, so its ${unsigned.join(' and ')} was never signed` : '';
  return `proofs: the proof holds only as version ${other.version}, not as version ${stated.version}${consequence}`;
}

/** What is wrong with the proofs, or undefined when a node would accept them. */
export function proofProblem(signed: SignedTransaction): string | undefined {
  const { transaction, sponsor, proofs } = signed;
  if (proofs.length === 0) return 'proofs: there is none, so the transaction is not signed';
  const expected = sponsor ? 2 : 1;
  if (proofs.length !== expected) {
    return `proofs: there must be ${expected} ${sponsor ? 'with' : 'without'} a sponsor, not ${proofs.length}`;
  }
  if (!senderProofHolds(transaction, proofs)) return explainWrongProof(signed);
  if (sponsor && !proofs.slice(1).some((proof) => verify(sponsor, encodeBody(transaction), proof))) {
    return "proofs: the sponsor's proof does not match this transaction";
  }
  return undefined;
}

export function idProblem(statedId: unknown, transaction: Transaction): string | undefined {
  const id = transactionId(encodeBody(transaction));
  return statedId == null || statedId === id
    ? undefined
    : `id: does not match the transaction, whose id is ${id}`;
}

/** Runs checks that return a problem or throw one, and never throws itself. */
export function verdictOf(findProblem: () => string | undefined): Verdict {
  try {
    const reason = findProblem();
    return reason === undefined ? { valid: true } : { valid: false, reason };
  } catch (error) {
    return {
      valid: false,
      reason: error instanceof WalletError ? error.message : `unreadable: ${messageOf(error)}`,
    };
  }
}

/** Checks the node's rules, the proofs and, when it is stated, the id. It knows nothing of the chain. */
export function verifyTransaction(input: unknown): Verdict {
  return verdictOf(() => {
    const json = plainJson(input);
    const signed = readSignedTransaction(json);
    return proofProblem(signed) ?? idProblem((json as Fields).id, signed.transaction);
  });
}
