import { AccountFactoryECDSA, AccountFactoryED25519, type Account } from '@ltonetwork/lto/accounts';
import { Association, RevokeAssociation, type Transaction } from '@ltonetwork/lto/transactions';
import bs58 from 'bs58';
import { isSafeNumber, parse, stringify } from 'lossless-json';
import { onTestFinished } from 'vitest';
import { createStandIn, STAND_IN_NETWORK, type StandInNode, type StandInOptions, startStandInNode } from '..';

export const LTO = 100_000_000;
export const MINUTE = 60_000;

export const account = (phrase: string, networkId = STAND_IN_NETWORK) =>
  new AccountFactoryED25519(networkId).createFromSeed(phrase);

export const ecdsaAccount = (curve: 'secp256k1' | 'secp256r1') =>
  new AccountFactoryECDSA(STAND_IN_NETWORK, curve).createFromPrivateKey(new Uint8Array(32).fill(7));

export const alice = account('alice');
export const bob = account('bob');
export const carol = account('carol');

let made = 0;

/** Signs with the official library, by the one way that also works for its ECDSA accounts. */
function signed(transaction: Transaction, fields: object, signer: Account): any {
  Object.assign(transaction, {
    sender: signer.address,
    senderKeyType: signer.keyType,
    senderPublicKey: signer.publicKey,
    timestamp: Date.now() + made++,
    ...fields,
  });
  transaction.proofs = [bs58.encode(signer.cypher.createSignature(Uint8Array.from(transaction.toBinary())))];
  return transaction.toJSON();
}

export function issue({ subject, data, ...fields }: any = {}, signer = alice) {
  return signed(new Association(1, bob.address, subject, undefined, data), fields, signer);
}

export function revoke({ subject, ...fields }: any = {}, signer = alice) {
  return signed(new RevokeAssociation(1, bob.address, subject), fields, signer);
}

export function sponsored(json: any, sponsor: Account): any {
  return Association.from(structuredClone(json)).sponsorWith(sponsor).toJSON();
}

export function posting(body: string | undefined): RequestInit {
  return { method: 'POST', headers: { 'Content-Type': 'application/json' }, body };
}

async function read(response: Response): Promise<{ status: number; json: any }> {
  const json = parse(await response.text(), null, (text) =>
    isSafeNumber(text) ? Number(text) : BigInt(text),
  );
  return { status: response.status, json };
}

/** Shorthands to talk to a node, which closes with the test. */
function clientOf(node: StandInNode, fetch: typeof globalThis.fetch) {
  onTestFinished(() => node.close());
  const request = async (path: string) => read(await fetch(node.url + path));
  const get = async (path: string) => (await request(path)).json;
  const post = async (json: unknown) => {
    const body = typeof json === 'string' ? json : stringify(json);
    return read(await fetch(`${node.url}/transactions/broadcast`, posting(body)));
  };
  /** Puts these in the pool, and gives their ids. */
  const send = async (...transactions: unknown[]) => {
    const ids: string[] = [];
    for (const transaction of transactions) {
      const { status, json } = await post(transaction);
      if (status !== 200) throw new Error(json.message);
      ids.push(json.id);
    }
    return ids;
  };
  return {
    node,
    fetch: (path: string, init?: RequestInit) => fetch(node.url + path, init),
    send,
    request,
    get,
    post,
    outgoing: async () => (await get(`/associations/status/${alice.address}`)).outgoing,
    incoming: async () => (await get(`/associations/status/${bob.address}`)).incoming,
    balanceOf: async ({ address }: Account) => (await get(`/addresses/balance/details/${address}`)).available,
    /** Mines these in one block, and gives their ids. */
    confirm: async (...transactions: unknown[]) => {
      const ids = await send(...transactions);
      node.mine();
      return ids;
    },
  };
}

/** A node with no socket, which mines only when told to. */
export function start(options?: StandInOptions) {
  const node = createStandIn(options);
  return clientOf(node, node.fetch);
}

export async function startListening(options?: Parameters<typeof startStandInNode>[0]) {
  return clientOf(await startStandInNode({ blockMs: 'manual', ...options }), fetch);
}
