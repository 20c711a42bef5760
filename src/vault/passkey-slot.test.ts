import { createDecipheriv, createPrivateKey, createPublicKey, diffieHellman, hkdfSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { makeSlot, publicKeyOf } from './passkey-slot';

const base64 = (text: string) => Buffer.from(text, 'base64');
const derive = (secret: Uint8Array, salt: Uint8Array) =>
  Buffer.from(hkdfSync('sha256', secret, salt, 'liaison-passkey', 32));
const PKCS8_OF_X25519 = Buffer.from('302e020100300506032b656e04220420', 'hex');

test("Node's own cryptography opens a slot by the steps in the security page", async () => {
  const [prfOutput, vaultKey] = [new Uint8Array(32).fill(1), new Uint8Array(32).fill(2)];
  const passkey = { id: 'AAAA', transports: [], name: 'Key', addedAt: 0 };
  const slot = (await makeSlot(passkey, publicKeyOf(prfOutput), vaultKey))!;

  const der = Buffer.concat([PKCS8_OF_X25519, derive(prfOutput, new Uint8Array())]);
  const privateKey = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
  const ownPublicKey = base64(createPublicKey(privateKey).export({ format: 'jwk' }).x!);
  const x = base64(slot.ephemeralKey).toString('base64url');
  const publicKey = createPublicKey({ key: { kty: 'OKP', crv: 'X25519', x }, format: 'jwk' });
  const key = derive(diffieHellman({ privateKey, publicKey }), Buffer.concat([base64(x), ownPublicKey]));

  const wrapped = base64(slot.wrappedKey);
  const cipher = createDecipheriv('aes-256-gcm', key, wrapped.subarray(0, 12));
  cipher.setAAD(Buffer.from(slot.id)).setAuthTag(wrapped.subarray(-16));
  expect(Buffer.concat([cipher.update(wrapped.subarray(12, -16)), cipher.final()])).toEqual(
    Buffer.from(vaultKey),
  );
});
