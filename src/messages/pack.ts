import { ErrorCode } from '../protocol/errors';
import { MAX_REQUEST_BYTES, MAX_TRANSACTIONS, TOO_LARGE, TOO_MANY_ITEMS } from './limits';
import type { ErrorJson } from './page';

/** Marks what JSON cannot carry: `{ [PACKED]: [kind, text] }`. */
export const PACKED = '$liaison';

const MAX_DEPTH = 8;

export function codedError({ message, ...details }: ErrorJson): Error {
  return Object.assign(new Error(message), details);
}

/**
 * Writes a call's argument as JSON text, and loses nothing on the way: `JSON.stringify` alone would
 * turn an expiry of NaN into null, and so into a permanent association. It stops at the size limit.
 */
export function pack(argument: unknown): string {
  let size = 0;
  const path: (string | number)[] = [];

  const spend = (amount: number): void => {
    if ((size += amount) > MAX_REQUEST_BYTES)
      throw codedError({ code: ErrorCode.OverLimit, message: TOO_LARGE });
  };

  const child = (value: unknown, key: string | number): unknown => {
    path.push(key);
    const copied = copy(value);
    path.pop();
    return copied;
  };

  const copy = (value: unknown, converted?: true): unknown => {
    const kind = typeof value;
    spend(typeof value === 'string' ? value.length : 4);
    if (value == null || kind === 'string' || kind === 'boolean' || Number.isFinite(value)) return value;
    if (typeof value === 'number' || typeof value === 'bigint') return { [PACKED]: [kind, String(value)] };
    if (path.length > MAX_DEPTH) throw new Error('is cyclic or nested too deeply');
    // By tag and not by class, since a value may come from another frame.
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    if (tag === 'Date') return { [PACKED]: [tag, String(Number(value))] };
    if (tag === 'Uint8Array') {
      spend((value as Uint8Array).length * 1.3);
      let binary = '';
      for (const byte of value as Uint8Array) binary += String.fromCharCode(byte);
      return { [PACKED]: [tag, btoa(binary)] };
    }
    if (Array.isArray(value)) {
      if (value.length > MAX_TRANSACTIONS)
        throw codedError({ code: ErrorCode.OverLimit, message: TOO_MANY_ITEMS });
      return Array.from(value, child);
    }
    if (tag !== 'Object') throw new Error(`cannot be a ${tag}`);
    const object = value as Record<string, unknown>;
    if (!converted && typeof object.toJSON === 'function')
      return copy((object.toJSON as () => unknown)(), true);
    return Object.fromEntries(
      Object.keys(object).map((key) => (spend(key.length), [key, child(object[key], key)])),
    );
  };

  try {
    const text = JSON.stringify(copy(argument) ?? null);
    size = 0;
    spend(text.length);
    return text;
  } catch (error) {
    if ((error as ErrorJson | undefined)?.code === ErrorCode.OverLimit) throw error;
    const field = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
    const cause = error instanceof Error ? error.message : 'cannot be read';
    throw codedError({ code: ErrorCode.InvalidInput, message: `input${field.slice(0, 99)}: ${cause}` });
  }
}
