import { expect, test } from 'vitest';
import { toBase64, toHex } from '../protocol/bytes';
import { deriveKey, newKdf } from './password';

test('a new key is Argon2id of the normalised password, with 64 MiB, three passes and one lane', async () => {
  const salt = toBase64(Uint8Array.from({ length: 16 }, (_, index) => index));
  // From another implementation, for the password "café fine".
  const expected = '62cd01dea9013f6040311e096de3b7ce8c28701fcd15d0aae97d7f4d2e7eefcb';
  expect(toHex(await deriveKey('cafe\u0301 \ufb01ne', { ...newKdf(), salt }))).toBe(expected);
});
