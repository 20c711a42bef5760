import bs58 from 'bs58';
import { addressOf } from '../address';
import { encodeBody } from '../codec';
import { WalletError } from '../errors';
import { toJson } from '../json-write';
import { KEY_TYPES, type KeyType } from '../key-types';
import { publicKeyOf, sign } from '../keys';
import { readRequest } from '../requests';
import type { Transaction } from '../transaction';

export const NOW = 1_700_000_000_000;
export const RECIPIENT = '3NACnKFVN2DeFYjspHKfa2kvDqnPkhjGCD2';

/** A testnet key pair, which also serves as the context of a request. */
export function signerOf(keyType: KeyType, secretKey: Uint8Array) {
  const publicKey = publicKeyOf(keyType, secretKey);
  const address = addressOf(publicKey, 'T');
  return { keyType, secretKey, publicKey, address, networkId: 'T', now: NOW, feePrice: 100_000n };
}

export type Signer = ReturnType<typeof signerOf>;

export const signers = KEY_TYPES.map((keyType) => signerOf(keyType, new Uint8Array(32).fill(1)));
export const alice = signers[0]!;
export const bob = signerOf('ed25519', new Uint8Array(32).fill(2));

/** An ed25519 private key is exported with its public key after the secret. */
export const secretOf = (privateKey: string) => bs58.decode(privateKey).slice(0, 32);

export const request = (fields: object = {}) => ({
  type: 16,
  recipient: RECIPIENT,
  associationType: 1,
  ...fields,
});

export const read = (fields: object = {}, signer = alice) => readRequest(request(fields), signer);

export const proofBy = ({ keyType, secretKey }: Signer, transaction: Transaction) =>
  sign(keyType, secretKey, encodeBody(transaction));

export function signedJson(fields: object = {}, sender = alice, sponsor?: Signer) {
  const transaction = read(fields, sender);
  const proofs = (sponsor ? [sender, sponsor] : [sender]).map((signer) => proofBy(signer, transaction));
  return toJson({ transaction, sponsor, proofs });
}

/** The WalletError that an action must throw. */
export function refusalOf(action: () => unknown): WalletError {
  try {
    action();
  } catch (error) {
    if (error instanceof WalletError) return error;
    throw error;
  }
  throw new Error('It was not refused');
}
