// WebCrypto only ever says yes here. Each no comes from the check of one transaction, so the two agree.
import { encodeBody } from './codec';
import { FieldError } from './errors';
import { plainJson, readSignedTransaction } from './json-read';
import type { TransactionJson } from './json-types';
import type { Fields } from './json-values';
import type { PublicKey } from './key-types';
import { type Msg, msg } from './msg';
import { type SignedTransaction, transactionId } from './transaction';
import { proofProblem, type Verdict, verifyTransaction } from './verify';
import { type NativeCheck, nativeCheck } from './verify-native';

const ITEMS_PER_TURN = 200;
const LONGEST_TURN_MS = 50;

export type OnProgress = (done: number, total: number) => void;

async function proofsHold(
  check: NativeCheck,
  { transaction, sponsor, proofs }: SignedTransaction,
  body: Uint8Array,
): Promise<boolean> {
  if (proofs.length !== (sponsor ? 2 : 1)) return false;
  const signedBy = async (key: PublicKey): Promise<boolean> => {
    for (const proof of proofs) if (await check(key, body, proof)) return true;
    return false;
  };
  const sender = { keyType: transaction.senderKeyType, publicKey: transaction.senderPublicKey };
  return (await signedBy(sender)) && (!sponsor || (await signedBy(sponsor)));
}

/** For each item what is wrong with it, in turns that leave a page free to paint. */
async function findProblems<Item, Problem>(
  items: readonly Item[],
  surelyHolds: (check: NativeCheck, item: Item) => Promise<boolean>,
  problemOf: (item: Item) => Problem,
  onProgress?: OnProgress,
): Promise<(Problem | undefined)[]> {
  const check = await nativeCheck((globalThis.crypto as Partial<Crypto> | undefined)?.subtle);
  const problems: (Problem | undefined)[] = [];
  for (let start = 0; start < items.length; start += ITEMS_PER_TURN) {
    const turn = Array.from(items.slice(start, start + ITEMS_PER_TURN));
    const holds = await Promise.all(turn.map((item) => surelyHolds(check, item).catch(() => false)));
    let rested = performance.now();
    for (const [index, item] of turn.entries()) {
      problems.push(holds[index] ? undefined : problemOf(item));
      if (holds[index] || performance.now() - rested < LONGEST_TURN_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      rested = performance.now();
    }
    onProgress?.(problems.length, items.length);
  }
  return problems;
}

/** What `proofProblem` gives for each, in order. What `onProgress` throws ends the work. */
export function proofProblems(
  transactions: readonly SignedTransaction[],
  onProgress?: OnProgress,
): Promise<(Msg | undefined)[]> {
  return findProblems(
    transactions,
    async (check, signed) => proofsHold(check, signed, encodeBody(signed.transaction)),
    proofProblem,
    onProgress,
  );
}

/** Text that the native parser writes back unchanged has no key twice, and so can skip the careful parser. */
function quickJson(input: unknown): unknown {
  if (typeof input !== 'string' || /\d{16}|__proto__/.test(input)) return plainJson(input);
  const json: unknown = JSON.parse(input);
  return JSON.stringify(json) === input ? json : plainJson(input);
}

async function surelyValid(check: NativeCheck, input: unknown): Promise<boolean> {
  const json = quickJson(input);
  const signed = readSignedTransaction(json);
  const body = encodeBody(signed.transaction);
  const { id } = json as Fields;
  return (id == null || id === transactionId(body)) && proofsHold(check, signed, body);
}

/** The verdicts of `verifyTransaction`, in order, and many times faster. */
export async function verifyTransactions(inputs: readonly (TransactionJson | string)[]): Promise<Verdict[]> {
  if (!Array.isArray(inputs)) throw new FieldError('inputs', msg('must be a list'));
  const verdicts = await findProblems<unknown, Verdict>(inputs, surelyValid, verifyTransaction);
  return verdicts.map((verdict) => verdict ?? { valid: true });
}
