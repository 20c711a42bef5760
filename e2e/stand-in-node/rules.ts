import { entriesBytes } from './body';
import { insufficientFee, invalid, tooBig } from './refusal';
import { ANCHOR, type AssociationTransaction, type Entry, type Transaction } from './transaction';

function demand(holds: boolean, message: string): void {
  if (!holds) throw invalid(message);
}

function demandFeature(holds: boolean, lack: string, version: number): void {
  demand(holds, `UnsupportedFeature(${lack} for tx v${version})`);
}

function isTooBig({ key, type, value }: Entry): boolean {
  return key.length > 100 || ((type === 'binary' || type === 'string') && Buffer.byteLength(value) > 1024);
}

function checkEntries(entries: Entry[]): void {
  if (entries.length > 100 || entries.some(isTooBig)) throw tooBig();
  const keys = new Set(entries.map(({ key }) => key));
  demand(!keys.has(''), 'Empty key found');
  demand(keys.size === entries.length, 'Duplicate keys found in data');
  if (entriesBytes(entries).length > 10_240) throw tooBig();
}

function checkAssociation(transaction: AssociationTransaction): void {
  const { version, sender, sponsor, fee, associationType, expires, subject, data } = transaction;
  demand([1, 3, 4].includes(version), `UnsupportedVersion(${version})`);
  demand(
    version === 4 || BigInt.asIntN(32, associationType) === associationType,
    `Association type must be a valid integer for v${version}`,
  );
  demand(subject.length <= 256, 'Subject length must be <= 256 bytes');
  if (fee <= 0n) throw insufficientFee('insufficient fee');
  demandFeature(version >= 3 || expires === undefined, 'Association expiry is not supported', version);
  demandFeature(version === 4 || data.length === 0, 'Association data is not supported', version);
  checkEntries(data);
  demandFeature(version >= 3 || !sponsor, 'Sponsored transaction not supported', version);
  demandFeature(
    version >= 3 || sender.keyType === 'ed25519',
    `Sender key type ${sender.keyType} not supported`,
    version,
  );
}

/** The rules that need no chain state, in the node's order. Of anchors, only version 3 is known here. */
export function checkRules(transaction: Transaction): void {
  if (transaction.type !== ANCHOR) checkAssociation(transaction);
  else demand(transaction.version === 3, `UnsupportedVersion(${transaction.version})`);
}
