import { type Address, addressOf, parseAddress } from './address';
import { decodeBody } from './body-read';
import { equalBytes } from './bytes';
import { isDidType } from './did-types';
import { ErrorCode, FieldError, WalletError } from './errors';
import { minimumFee } from './fees';
import { assemble, namesSponsor, readProofs, readStatement, readTransactionFields } from './json-read';
import { type Fields, readBase58, readInt64, readKeyType, readTime } from './json-values';
import { checkExpressibleInJson } from './json-write';
import type { PublicKey } from './key-types';
import { msg } from './msg';
import { describeNetwork } from './network';
import { mapInSlices } from './slices';
import { identifierKey, ISSUE, parseVersion, senderOf, type Transaction } from './transaction';

/** The account that is asked to sign, and the defaults for what a request leaves out. */
export interface RequestContext extends PublicKey {
  networkId: string;
  now: number;
  feePrice: bigint;
}

export function checkMilliseconds(time: bigint, field: string): void {
  const values = { time: String(time) };
  if (time < 10n ** 11n)
    throw new FieldError(
      field,
      msg('{time} is too small and looks like seconds; LTO counts milliseconds since 1970', values),
    );
  if (time >= 10n ** 14n)
    throw new FieldError(
      field,
      msg('{time} is too large and looks like microseconds; LTO counts milliseconds since 1970', values),
    );
}

/** What the wallet asks of a transaction before it signs, beyond the node's rules. */
export function checkSignable(transaction: Transaction): void {
  checkExpressibleInJson(transaction);
  checkMilliseconds(transaction.timestamp, 'timestamp');
  if (transaction.type === ISSUE && transaction.expires !== 0n)
    checkMilliseconds(transaction.expires, 'expires');
}

function notTheAccount(field: string, { publicKey, networkId }: RequestContext): WalletError {
  const values = { field, address: addressOf(publicKey, networkId), network: describeNetwork(networkId) };
  return new WalletError(
    ErrorCode.Unauthorized,
    msg('{field}: is not that of the connected account, {address} on {network}', values),
  );
}

function checkSender(fields: Fields, context: RequestContext): void {
  const { sender, senderPublicKey, senderKeyType } = fields;
  // The official library names a key type before it knows a sender.
  if (sender == null && senderPublicKey == null) return;
  const address: Address = addressOf(context.publicKey, context.networkId);
  if (sender != null && sender !== address) {
    parseAddress(sender, 'sender');
    throw notTheAccount('sender', context);
  }
  if (
    senderPublicKey != null &&
    !equalBytes(readBase58(senderPublicKey, 'senderPublicKey', 64), context.publicKey)
  ) {
    throw notTheAccount('senderPublicKey', context);
  }
  if (senderKeyType != null && readKeyType(senderKeyType, 'senderKeyType') !== context.keyType) {
    throw notTheAccount('senderKeyType', context);
  }
}

function fromBody(body: Uint8Array, context: RequestContext): Transaction {
  const transaction = decodeBody(body);
  const isOwn = senderOf(transaction) === addressOf(context.publicKey, context.networkId);
  if (!isOwn || transaction.senderKeyType !== context.keyType) throw notTheAccount('sender', context);
  return transaction;
}

function fromJson(fields: Fields, context: RequestContext): Transaction {
  checkSender(fields, context);
  if (readProofs(fields.proofs).length > 0) {
    throw new FieldError(
      'proofs',
      msg('must be empty; to pay for a signed transaction, use sponsorTransaction'),
    );
  }
  if (namesSponsor(fields))
    throw new FieldError('sponsor', msg('is added after signing, by sponsorTransaction'));
  const { keyType, publicKey, networkId } = context;
  const transaction = assemble(readStatement(fields, networkId), {
    keyType,
    publicKey,
    networkId,
    version: parseVersion(readInt64(fields.version ?? 4, 'version')),
    timestamp: readTime(fields.timestamp ?? context.now, 'timestamp'),
    fee: readFee(fields.fee ?? 1),
  });
  // The minimum depends on the size of the data, which can be measured only once it keeps the rules.
  if (fields.fee == null) transaction.fee = minimumFee(transaction, context.feePrice);
  return transaction;
}

function readFee(value: unknown): bigint {
  if (typeof value === 'number' && Number.isFinite(value) && !Number.isInteger(value)) {
    throw new FieldError(
      'fee',
      msg('must be a whole number of 10^-8 LTO, not {value}; 1 LTO is 100000000', { value }),
    );
  }
  return readInt64(value, 'fee');
}

/** Completes one request (the node's JSON, or a body's bytes) into a transaction that may be signed. */
export function readRequest(input: unknown, context: RequestContext): Transaction {
  const transaction =
    input instanceof Uint8Array ? fromBody(input, context) : fromJson(readTransactionFields(input), context);
  checkSignable(transaction);
  return transaction;
}

/** Moves default timestamps apart for one identifier, so that they never give two items the same id. */
function separateTimestamps(transactions: Transaction[], hasDefaultTime: boolean[]): void {
  const given = new Set(
    transactions.filter((_, index) => !hasDefaultTime[index]).map((item) => item.timestamp),
  );
  const nextFree = new Map<string, bigint>();
  transactions.forEach((transaction, index) => {
    if (!hasDefaultTime[index]) return;
    // An identity goes by timestamps, across all of a recipient's types and subjects.
    const key = isDidType(transaction.associationType) ? transaction.recipient : identifierKey(transaction);
    transaction.timestamp = nextFree.get(key) ?? transaction.timestamp;
    while (given.has(transaction.timestamp)) transaction.timestamp += 1n;
    nextFree.set(key, transaction.timestamp + 1n);
  });
}

/** All or none: one bad item refuses the batch, and the message names its index. */
export async function readRequests(
  inputs: readonly unknown[],
  context: RequestContext,
): Promise<Transaction[]> {
  const transactions = await mapInSlices(inputs, (input, index) => {
    try {
      return readRequest(input, context);
    } catch (error) {
      if (!(error instanceof WalletError)) throw error;
      throw new WalletError(
        error.code,
        msg('Transaction at index {index}: {problem}', { index, problem: error.text }),
      );
    }
  });
  const hasDefaultTime = inputs.map(
    (input) => !(input instanceof Uint8Array) && (input as Fields).timestamp == null,
  );
  separateTimestamps(transactions, hasDefaultTime);
  return transactions;
}
