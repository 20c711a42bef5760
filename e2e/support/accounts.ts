import bs58 from 'bs58';
import vectors from '../../src/protocol/fixtures/accounts.json' with { type: 'json' };
import { addressOf } from '../../src/protocol/address';
import { secureHash } from '../../src/protocol/hash';

export const PASSWORD = 'correct horse battery';

function account(index: number, name: string) {
  const { phrase = '', nonce = 0, publicKey } = vectors.cases[index]!;
  const on = (networkId: string): string => addressOf(bs58.decode(publicKey), networkId);
  return { name, phrase, publicKey, on, source: { kind: 'phrase', phrase, nonce } };
}

export const ALICE = account(0, 'Alice');
export const BOB = account(2, 'Bob');

export const RECIPIENT = '3NACnKFVN2DeFYjspHKfa2kvDqnPkhjGCD2';

export const ISSUE = { type: 16, recipient: RECIPIENT, associationType: 1 };

export const base58Of = (text: string) => bs58.encode(new TextEncoder().encode(text));

/** Another valid address with the same first eight and last two characters, as an attacker would make. */
export function lookAlikeOf(address: string): string {
  const bytes = bs58.decode(address);
  for (let attempt = 1; ; attempt++) {
    new DataView(bytes.buffer, bytes.byteOffset).setUint32(12, attempt);
    bytes.set(secureHash(bytes.subarray(0, 22)).subarray(0, 4), 22);
    const candidate = bs58.encode(bytes);
    if (candidate.endsWith(address.slice(-2))) return candidate;
  }
}
