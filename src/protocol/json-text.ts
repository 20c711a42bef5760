import { parse, stringify } from 'lossless-json';
import { type Field, FieldError, messageOf } from './errors';
import { msg } from './msg';

function parseNumber(text: string): number | bigint {
  const number = Number(text);
  return !Number.isSafeInteger(number) && /^-?\d{1,30}$/.test(text) ? BigInt(text) : number;
}

// Once copied by assignment, "__proto__" would slip fields in behind the unknown-field check.
function refuseInjectedPrototype(key: string, value: unknown): unknown {
  if (key === '__proto__') throw new Error('it has the key "__proto__"');
  return value;
}

/** Parses JSON with integers beyond 2^53 as bigints. A key that is given two values is refused. */
export function parseJson(text: string, field: Field): unknown {
  try {
    return parse(text, refuseInjectedPrototype, parseNumber);
  } catch (error) {
    const cause =
      error instanceof RangeError ? msg('it is nested too deeply') : messageOf(error).slice(0, 200);
    throw new FieldError(field, msg('is not valid JSON: {cause}', { cause }));
  }
}

/** Writes bigints as bare numbers, as the node expects them. */
export function stringifyJson(value: object, indent?: number): string {
  return stringify(value, undefined, indent) as string;
}

/** For the wallet's own text and a node's. The native parser is faster, and exact while no number has 16 digits. */
export function parseTrustedJson(text: string): unknown {
  return /\d{16}/.test(text) ? parseJson(text, 'JSON') : JSON.parse(text);
}
