import { createHmac } from 'node:crypto';

/** Stands in for Argon2id where a test opens hundreds of vaults. Every input still changes the key. */
export function argon2idAsync(password: Uint8Array, salt: Uint8Array, { m, t, p }: Record<string, number>) {
  const digest = createHmac('sha256', salt).update(`${m} ${t} ${p} `).update(password).digest();
  return Promise.resolve(new Uint8Array(digest));
}
