import fc from 'fast-check';
import { addressOf } from '../address';
import { KEY_TYPES, type KeyType, PUBLIC_KEY_BYTES } from '../key-types';
import type { DataEntry, SignedTransaction, Transaction } from '../transaction';

const bytesOf = (length: number) => fc.uint8Array({ minLength: length, maxLength: length });

const keyOf = (keyTypes: readonly KeyType[]) =>
  fc.tuple(fc.constantFrom(...keyTypes), bytesOf(33)).map(([keyType, bytes]) => ({
    keyType,
    publicKey: bytes.slice(0, PUBLIC_KEY_BYTES[keyType]),
  }));

function entriesOf(integer: fc.Arbitrary<bigint>): fc.Arbitrary<DataEntry[]> {
  const key = fc.string({ unit: 'binary', minLength: 1, maxLength: 50 });
  const entry = fc.oneof(
    fc.record({ key, type: fc.constant('integer'), value: integer }),
    fc.record({ key, type: fc.constant('boolean'), value: fc.boolean() }),
    fc.record({
      key,
      type: fc.constant('binary'),
      value: fc.uint8Array({ maxLength: 1024, size: 'medium' }),
    }),
    fc.record({ key, type: fc.constant('string'), value: fc.string({ unit: 'binary' }) }),
  );
  return fc.uniqueArray(entry, { maxLength: 6, selector: (item) => item.key });
}

/** Transactions of every layout that keep the node's rules, with their integers from `min` to `max`. */
export function transactionsWithin(min: bigint, max: bigint): fc.Arbitrary<Transaction> {
  const int64 = fc.bigInt({ min, max });
  const int32 = fc.bigInt({ min: min < 0n ? -(2n ** 31n) : 0n, max: 2n ** 31n - 1n });
  const ofVersion = (version: 1 | 3 | 4) =>
    fc
      .record({
        isIssue: fc.boolean(),
        networkId: fc.constantFrom('T', 'L', '!', '~'),
        sender: keyOf(version === 1 ? ['ed25519'] : KEY_TYPES),
        recipientKey: bytesOf(4),
        associationType: version === 4 ? int64 : int32,
        subject: fc.oneof(bytesOf(0), fc.uint8Array(), fc.uint8Array({ maxLength: 256, size: 'max' })),
        timestamp: int64,
        fee: fc.bigInt({ min: 1n, max }),
        expires: version === 1 ? fc.constant(0n) : fc.oneof(fc.constant(0n), int64),
        data: version === 4 ? entriesOf(int64) : fc.constant([]),
      })
      .map(({ isIssue, sender, recipientKey, expires, data, ...fields }): Transaction => {
        const common = {
          ...fields,
          version,
          senderKeyType: sender.keyType,
          senderPublicKey: sender.publicKey,
          recipient: addressOf(recipientKey, fields.networkId),
        };
        return isIssue ? { ...common, type: 16, expires, data: [...data] } : { ...common, type: 17 };
      });
  return fc.oneof(ofVersion(1), ofVersion(3), ofVersion(4));
}

export const transactions = transactionsWithin(-(2n ** 63n), 2n ** 63n - 1n);

/** Their proofs have the right length and nothing more. */
export const signedTransactions: fc.Arbitrary<SignedTransaction> = fc
  .tuple(transactions, fc.option(keyOf(KEY_TYPES)), bytesOf(64), bytesOf(64))
  .map(([transaction, sponsor, own, sponsors]) =>
    sponsor && transaction.version > 1
      ? { transaction, sponsor, proofs: [own, sponsors] }
      : { transaction, proofs: [own] },
  );

/** A fixed sample, since making a valid value costs far more than mutating and reading it. */
export function pooled<T>(arbitrary: fc.Arbitrary<T>, seed: number): fc.Arbitrary<T> {
  return fc.noBias(fc.constantFrom(...fc.sample(arbitrary, { seed, numRuns: 300 })));
}
