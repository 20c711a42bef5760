import { expect, test } from 'vitest';
import { toBase58 } from '../protocol/bytes';
import edges from '../protocol/fixtures/edges.json';
import { verify } from '../protocol/keys';
import { signers } from '../protocol/testing/examples';
import { signerOf } from './signer';
import { fromPhrase } from './testing/examples';

const bodies = edges.cases.map(({ body }) => Uint8Array.from(Buffer.from(body, 'hex')));
const proofs = edges.cases.map(({ proof }) => proof);
const { source } = fromPhrase('test');

test("WebCrypto gives the vectors' proofs, with a key that cannot be exported", async () => {
  const keys: CryptoKey[] = [];
  const subtle: any = {
    importKey: crypto.subtle.importKey.bind(crypto.subtle),
    sign: (name: string, key: CryptoKey, message: any) =>
      keys.push(key) && crypto.subtle.sign(name, key, message),
  };
  expect(await (await signerOf(source, subtle))(bodies, toBase58)).toEqual(proofs);
  expect(keys.map(({ extractable }) => extractable)).toEqual(bodies.map(() => false));
});

test('a browser without Ed25519 gives the same proofs', async () => {
  const subtle: any = { importKey: () => Promise.reject(new DOMException('', 'NotSupportedError')) };
  expect(await (await signerOf(source, subtle))(bodies, toBase58)).toEqual(proofs);
});

test.each(signers)('$keyType signs each message of a batch, in order', async (signer) => {
  const sign = await signerOf({
    kind: 'key',
    keyType: signer.keyType,
    secretKey: toBase58(signer.secretKey),
  });
  const signatures = await sign(bodies.slice(0, 3), (signature) => signature);
  expect(signatures.map((signature, index) => verify(signer, bodies[index]!, signature))).toEqual([
    true,
    true,
    true,
  ]);
});

test('a batch longer than one turn keeps each signature with its index', async () => {
  const many = Array.from({ length: 2100 }, (_, index) => bodies[index % bodies.length]!);
  const signed = await (await signerOf(source))(many, (signature, index) => [index, toBase58(signature)]);
  expect(signed).toEqual(many.map((_, index) => [index, proofs[index % proofs.length]]));
});
