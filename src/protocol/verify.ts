import { encodeBody } from './codec';
import { messageOf, WalletError } from './errors';
import { plainJson, readSignedTransaction } from './json-read';
import type { Fields } from './json-values';
import { verifyAsNode } from './keys';
import { inEnglish, type Msg, msg } from './msg';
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

/** A node takes the two proofs of a sponsored transaction in either order. */
function senderProofHolds(transaction: Transaction, proofs: Uint8Array[]): boolean {
  const body = encodeBody(transaction);
  const key = { keyType: transaction.senderKeyType, publicKey: transaction.senderPublicKey };
  return proofs.some((proof) => verifyAsNode(key, body, proof));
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

function explainWrongProof(signed: SignedTransaction): Msg {
  const other = signedAsOtherVersion(signed);
  if (!other) return msg("proofs: the sender's proof does not match this transaction");
  const stated = signed.transaction;
  const problem = msg('proofs: the proof holds only as version {signed}, not as version {stated}', {
    signed: other.version,
    stated: stated.version,
  });
  if (stated.type !== ISSUE || other.type !== ISSUE) return problem;
  const [expiry, data] = [stated.expires !== other.expires, stated.data.length !== other.data.length];
  if (expiry && data) return msg('{problem}, so its expiry and data was never signed', { problem });
  if (expiry) return msg('{problem}, so its expiry was never signed', { problem });
  return data ? msg('{problem}, so its data was never signed', { problem }) : problem;
}

/** What is wrong with the proofs, or undefined when a node would accept them. */
export function proofProblem(signed: SignedTransaction): Msg | undefined {
  const { transaction, sponsor, proofs } = signed;
  const count = proofs.length;
  if (count === 0) return msg('proofs: there is none, so the transaction is not signed');
  if (sponsor && count !== 2) return msg('proofs: there must be 2 with a sponsor, not {count}', { count });
  if (!sponsor && count !== 1)
    return msg('proofs: there must be 1 without a sponsor, not {count}', { count });
  if (!senderProofHolds(transaction, proofs)) return explainWrongProof(signed);
  if (sponsor && !proofs.some((proof) => verifyAsNode(sponsor, encodeBody(transaction), proof))) {
    return msg("proofs: the sponsor's proof does not match this transaction");
  }
  return undefined;
}

export function idProblem(statedId: unknown, transaction: Transaction): Msg | undefined {
  if (statedId == null) return undefined;
  const id = transactionId(encodeBody(transaction));
  return statedId === id ? undefined : msg('id: does not match the transaction, whose id is {id}', { id });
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
    const problem = proofProblem(signed) ?? idProblem((json as Fields).id, signed.transaction);
    return problem && inEnglish(problem);
  });
}
