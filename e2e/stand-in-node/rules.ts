import bs58 from 'bs58';
import { digest } from './addresses';
import { bodyBytes, entriesBytes } from './body';
import { invalid, stateCheckFailed } from './refusal';
import { isSignedBy } from './signatures';
import type { Accepted, Entry, Transaction } from './transaction';

function demand(holds: boolean, message: string): void {
  if (!holds) throw invalid(message);
}

function checkVersion({ version, sender, sponsor, expires, associationType, data }: Transaction): void {
  demand([1, 3, 4].includes(version), `Unsupported version ${version}`);
  if (version === 4) return;
  demand(data.length === 0, `Data is not supported in version ${version}`);
  demand(
    BigInt.asIntN(32, associationType) === associationType,
    `Association type must fit 32 bits in version ${version}`,
  );
  if (version === 3) return;
  demand(sender.keyType === 'ed25519', `Key type ${sender.keyType} is not supported in version 1`);
  demand(expires === 0n, 'Expiry is not supported in version 1');
  demand(sponsor === undefined, 'A sponsor is not supported in version 1');
}

function checkEntries(entries: Entry[]): void {
  demand(entries.length <= 100, 'Data should have at most 100 entries');
  for (const { key, type, value } of entries) {
    demand(key.length >= 1 && key.length <= 100, 'A data key should have 1 to 100 characters');
    if (type === 'binary' || type === 'string') {
      demand(Buffer.byteLength(value) <= 1024, 'A data value should have at most 1024 bytes');
    }
  }
  demand(new Set(entries.map(({ key }) => key)).size === entries.length, 'Duplicate keys found');
  demand(entriesBytes(entries).length <= 10_240, 'Data should have at most 10240 bytes');
}

function checkProofs({ sender, sponsor, proofs }: Transaction, body: Uint8Array): void {
  const signers = sponsor ? [sender, sponsor] : [sender];
  if (proofs.length !== signers.length) {
    throw stateCheckFailed(`Expected exactly ${signers.length} proof(s), not ${proofs.length}`);
  }
  for (const [index, signer] of signers.entries()) {
    const proof = proofs[index];
    if (!proof || !isSignedBy(signer, body, proof)) {
      throw stateCheckFailed(`Proof doesn't validate as signature of ${signer.address}`);
    }
  }
}

/** Applies the rules that need no chain state, and gives the transaction its id. */
export function accept(transaction: Transaction, networkId: string): Accepted {
  checkVersion(transaction);
  demand(transaction.subject.length <= 256, 'Subject should have at most 256 bytes');
  checkEntries(transaction.data);
  const body = bodyBytes(transaction, networkId);
  checkProofs(transaction, body);
  return { ...transaction, id: bs58.encode(digest(body)) };
}

export function feeUnits({ data }: Transaction): bigint {
  return 500n + 100n * BigInt(Math.ceil(entriesBytes(data).length / 256));
}
