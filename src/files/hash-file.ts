import { sha256 } from '@noble/hashes/sha2.js';
import { FieldError } from '../protocol/errors';
import { msg } from '../protocol/msg';

/** Small enough that hashing one leaves the page free to paint. */
const SLICE_BYTES = 2 * 1024 * 1024;

export interface HashOptions {
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Makes the hashing reject with the signal's reason. */
  signal?: AbortSignal;
}

async function readSlice(file: Blob, start: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, start + SLICE_BYTES).arrayBuffer());
  } catch {
    throw new FieldError(msg('file'), msg('could not be read; it may be a folder, or have changed or moved'));
  }
}

/** The SHA-256 of a file of any size, a slice at a time. WebCrypto would need all of it in memory. */
export async function hashFile(file: Blob, { onProgress, signal }: HashOptions = {}): Promise<Uint8Array> {
  const hash = sha256.create();
  let done = 0;
  // At least one read, which is how a dropped folder is found out.
  do {
    const slice = await readSlice(file, done);
    signal?.throwIfAborted();
    hash.update(slice);
    done += SLICE_BYTES;
    onProgress?.(done < file.size ? done / file.size : 1);
  } while (done < file.size);
  return hash.digest();
}
