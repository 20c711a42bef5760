import { argon2idAsync } from '@noble/hashes/argon2.js';
import * as v from 'valibot';
import { fromBase64, toBase64, toUtf8 } from '../protocol/bytes';
import { normalizePassword } from './password-rules';

const bounded = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

/** Bounded both ways: a file can neither weaken the derivation nor make it hang the browser. */
export const kdfSchema = v.strictObject({
  name: v.literal('argon2id'),
  memoryKib: bounded(64 * 1024, 256 * 1024),
  passes: bounded(3, 10),
  lanes: bounded(1, 4),
  // 16 bytes, in the one spelling that decodes: a salt that threw later would block the other copy.
  salt: v.pipe(v.string(), v.regex(/^[A-Za-z\d+/]{21}[AQgw]==$/)),
});

export type Kdf = v.InferOutput<typeof kdfSchema>;

export function newKdf(): Kdf {
  const salt = toBase64(crypto.getRandomValues(new Uint8Array(16)));
  return { name: 'argon2id', memoryKib: 64 * 1024, passes: 3, lanes: 1, salt };
}

export function deriveKey(password: string, kdf: Kdf): Promise<Uint8Array> {
  return argon2idAsync(toUtf8(normalizePassword(password)), fromBase64(kdf.salt, 'salt'), {
    m: kdf.memoryKib,
    t: kdf.passes,
    p: kdf.lanes,
    dkLen: 32,
    // Yields often enough for the worker to go on answering pages.
    asyncTick: 40,
  });
}
