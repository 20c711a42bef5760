import { createHash } from 'node:crypto';
import { blake2b } from '@noble/hashes/blake2.js';
import bs58 from 'bs58';
import { invalidAddress } from './refusal';

export function digest(bytes: Uint8Array): Uint8Array {
  return blake2b(bytes, { dkLen: 32 });
}

function secureHash(bytes: Uint8Array): Buffer {
  return createHash('sha256').update(digest(bytes)).digest();
}

function spellAddress(keyHash: Uint8Array, networkId: string): string {
  const start = Buffer.of(1, networkId.charCodeAt(0), ...keyHash);
  return bs58.encode(Buffer.concat([start, secureHash(start).subarray(0, 4)]));
}

export function deriveAddress(publicKey: Uint8Array, networkId: string): string {
  return spellAddress(secureHash(publicKey).subarray(0, 20), networkId);
}

export function isAddress(text: string, networkId: string): boolean {
  const bytes = text.length <= 36 ? bs58.decodeUnsafe(text) : undefined;
  return bytes?.length === 26 && spellAddress(bytes.subarray(2, 22), networkId) === text;
}

export function requireAddress(text: string, networkId: string): string {
  if (!isAddress(text, networkId)) throw invalidAddress();
  return text;
}
