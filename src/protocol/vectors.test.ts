import { hexToBytes } from '@noble/hashes/utils.js';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addressOf } from './address';
import { decodeBody } from './body-read';
import { toBase58, toHex } from './bytes';
import { encodeBody } from './codec';
import accounts from './fixtures/accounts.json';
import edges from './fixtures/edges.json';
import onChain from './fixtures/on-chain.json';
import refusals from './fixtures/refusals.json';
import { readSignedTransaction } from './json-read';
import { toJson } from './json-write';
import type { KeyType } from './key-types';
import { ed25519SecretFromPhrase } from './keys';
import { readRequest } from './requests';
import { alice, proofBy, refusalOf, secretOf, signerOf } from './testing/examples';
import { transactionId } from './transaction';
import { verifyTransaction } from './verify';

describe('transactions on the chain', () => {
  test.each(onChain.cases)('$transaction.id has its body, id and proof', ({ transaction, body }) => {
    const { id, height, effectiveFee, ...broadcast } = transaction;
    const signed = readSignedTransaction(transaction);
    expect(toHex(encodeBody(signed.transaction))).toBe(body);
    expect(transactionId(hexToBytes(body))).toBe(id);
    expect(toJson({ ...signed, transaction: decodeBody(hexToBytes(body)) })).toStrictEqual(broadcast);
    expect(verifyTransaction(transaction)).toEqual({ valid: true });
  });

  test.each(onChain.cases.flatMap((item) => item.asPrintedInTheDocs ?? []))(
    "$id does not verify as LTO's documentation prints it",
    (printed) => {
      const unsigned = printed.type === 16 ? ', so its expiry was never signed' : '';
      expect(verifyTransaction(printed)).toEqual({
        valid: false,
        reason: `proofs: the proof holds only as version 1, not as version 3${unsigned}`,
      });
    },
  );
});

describe('edge cases', () => {
  const signer = signerOf('ed25519', ed25519SecretFromPhrase('test', 0));

  test.each(edges.cases)('$name has its body, id and proof', ({ transaction: json, body, id, proof }) => {
    const transaction = readRequest(json, signer);
    expect(toHex(encodeBody(transaction))).toBe(body);
    expect(decodeBody(hexToBytes(body))).toEqual(transaction);
    expect(toJson({ transaction, proofs: [proofBy(signer, transaction)] })).toEqual({
      ...json,
      proofs: [proof],
    });
    expect(verifyTransaction({ ...json, id, proofs: [proof] })).toEqual({ valid: true });
  });
});

describe('bad requests', () => {
  test.each(refusals.cases)('$name is refused in the name of $field', ({ request, field }) => {
    const { code, message } = refusalOf(() => readRequest(request, alice));
    expect([code, /^\w+/.exec(message)?.[0]]).toEqual([-32602, field]);
  });
});

describe('accounts of the official library', () => {
  test.each(accounts.cases)('$keyType $testnet has the same key, addresses and proof', (account) => {
    const signer = signerOf(account.keyType as KeyType, secretOf(account.privateKey));
    expect(toBase58(signer.publicKey)).toBe(account.publicKey);
    expect([signer.address, addressOf(signer.publicKey, 'L')]).toEqual([account.testnet, account.mainnet]);
    const transaction = readRequest({ ...account.signed, proofs: [] }, signer);
    const proof = proofBy(signer, transaction);
    const own = toJson({ transaction, proofs: [proof] });
    expect({ ...own, proofs: account.signed.proofs }).toEqual(account.signed);
    expect([own, account.signed].map(verifyTransaction)).toEqual([{ valid: true }, { valid: true }]);
    // Only r is compared: on secp256r1 the library leaves s high, where the wallet makes it low.
    expect(proof.slice(0, 32)).toEqual(readSignedTransaction(account.signed).proofs[0]!.slice(0, 32));
  });
});

describe("the test suites of LTO's node and libraries", () => {
  // These cases belong to other projects, so they are kept outside the repository.
  const file = new URL('../../../shared/vectors/peers.json', import.meta.url);
  if (!existsSync(file)) {
    test.skip('are not compared, because ../shared/vectors/peers.json is not there');
    return;
  }
  const cases: any[] = JSON.parse(readFileSync(file, 'utf8')).cases;

  test.each(cases)('case %# from $from has the same body or id', ({ transaction: json, body, id }) => {
    const { transaction } = readSignedTransaction(json);
    const encoded = encodeBody(transaction);
    expect(body ? toHex(encoded) : transactionId(encoded)).toBe(body ?? id);
    expect(decodeBody(encoded)).toEqual(transaction);
  });
});
