import { ErrorCode } from '../protocol/errors';
import { MAX_REQUEST_BYTES, MAX_TRANSACTIONS } from './limits';
import { type ErrorJson, PACKED } from './page';
import * as original from './page-globals';

type Fields = Record<string, unknown>;

/** Far longer than that of any real field, so only a cycle or deep nesting gets there. */
const MAX_PATH_LENGTH = 99;

/** Asked for by name, since a Proxy can hold a field that it does not list. A required one is missed anyway. */
const OPTIONAL_FIELDS =
  'version timestamp fee sender subject hash expires data networkId node statement expirationTime'.split(' ');

export const codedError = (error: ErrorJson): Error => original.assign(original.Error(error.message), error);

/** Inherited and non-enumerable names too, but not those of Object.prototype or of a framework's bookkeeping. */
function allNames(object: object, named: string[]): Set<string> {
  const names = new original.Set(named);
  for (
    let holder: object | null = object;
    holder && !original.hasOwn(holder, 'isPrototypeOf');
    holder = original.getPrototypeOf(holder) as object | null
  ) {
    for (const name of original.getOwnPropertyNames(holder)) if (!/^[_$]/.test(name)) names.add(name);
  }
  return names;
}

/**
 * Writes a call's argument as JSON text that holds what its fields hold. `JSON.stringify` would not: it
 * skips inherited fields, makes null of NaN, and lets any `toJSON()` give another value. It stops at the size limit.
 */
export function pack(argument: unknown): string {
  let size = 0;
  let place = '';
  let overLimit: Error | undefined;

  const refuse = (limit: string): never => {
    throw (overLimit = codedError({
      code: ErrorCode.OverLimit,
      message: `The request is over the limit of ${limit}.`,
    }));
  };

  const spend = (amount: number): unknown => (size += amount) > MAX_REQUEST_BYTES && refuse('8 MiB');

  const write = (value: unknown, path: string, converted?: true): string => {
    // By tag and not by class, since a value may come from another frame.
    const tag = {}.toString.call(value).slice(8, -1);
    const packed = (text: unknown): string => `{"${PACKED}":["${tag}","${original.String(text)}"]}`;
    const parts: string[] = [];
    place = path;
    spend(typeof value === 'string' ? value.length : 1);
    if (
      value == null ||
      typeof value === 'string' ||
      typeof value === 'boolean' ||
      original.Number.isFinite(value)
    )
      return original.stringify(value ?? null);
    if (typeof value === 'number' || typeof value === 'bigint') return packed(value);
    if (tag === 'Date') return packed(original.Number(value));
    if (tag === 'Uint8Array') {
      spend((value as Uint8Array).length);
      let binary = '';
      for (const byte of value as Uint8Array) binary += original.String.fromCharCode(byte);
      return packed(original.btoa(binary));
    }
    if (path.length > MAX_PATH_LENGTH) throw original.Error('is cyclic or nested too deeply');
    if (original.isArray(value)) {
      if (value.length > MAX_TRANSACTIONS) refuse('10,000 transactions');
      for (const item of value) parts.push(write(item, `${path}[${parts.length}]`));
      return `[${parts.join()}]`;
    }
    const object = value as Fields;

    const named = original.keys(object);
    // The argument itself, or an item of a batch. A value's own toJSON() may be hex, or null for "invalid".
    if (!path.includes('.')) {
      if (!converted && typeof object.toJSON === 'function' && object.toJSON !== ({} as Fields).toJSON)
        return write((object.toJSON as () => unknown)(), path, true);
      named.push(...OPTIONAL_FIELDS.filter((name) => !(name in {})));
    }
    if (tag !== 'Object' || object[PACKED]) throw original.Error(`cannot be a ${tag}`);
    for (const name of allNames(object, named)) {
      place = `${path}.${name}`;
      const field = object[name];
      // A class's methods are no fields.
      if (field == null || (typeof field === 'function' && !named.includes(name))) continue;
      spend(name.length);
      parts.push(`${original.stringify(name)}:${write(field, place)}`);
    }
    return `{${parts.join()}}`;
  };

  try {
    const text = write(argument, 'input');
    spend(text.length - size);
    return text;
  } catch (error) {
    throw (
      overLimit ??
      codedError({
        code: ErrorCode.InvalidInput,
        message: `${place.slice(0, MAX_PATH_LENGTH)}: ${(error as Partial<Error> | undefined)?.message ?? 'cannot be read'}`,
      })
    );
  }
}
