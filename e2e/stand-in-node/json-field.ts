import bs58 from 'bs58';
import { isInteger, parse } from 'lossless-json';
import { notJson, type Refusal, wrongField } from './refusal';

/** Room for a subject that is too long, so that its own rule refuses it, but base58 is quadratic. */
const MAX_BASE58_LENGTH = 1000;

/** A value in a posted document. It knows its path, which the node names when it refuses the value. */
export class JsonField {
  private constructor(
    readonly value: unknown,
    private readonly path: string,
  ) {}

  static parse(json: string): JsonField {
    try {
      const value = parse(json, null, (digits) => (isInteger(digits) ? BigInt(digits) : Number(digits)));
      return new JsonField(value, 'obj');
    } catch (error) {
      throw notJson(String(error));
    }
  }

  refusal(problem: string): Refusal {
    return wrongField(this.path, this.value === undefined ? 'error.path.missing' : problem);
  }

  field(name: string): JsonField {
    const { value, path } = this;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      throw this.refusal('error.expected.jsobject');
    }
    return new JsonField((value as Record<string, unknown>)[name], `${path}.${name}`);
  }

  optional(name: string): JsonField | undefined {
    const field = this.field(name);
    return field.value == null ? undefined : field;
  }

  list(): JsonField[] {
    if (!Array.isArray(this.value)) throw this.refusal('error.expected.jsarray');
    return this.value.map((item, index) => new JsonField(item, `${this.path}[${index}]`));
  }

  text(): string {
    if (typeof this.value !== 'string') throw this.refusal('error.expected.jsstring');
    return this.value;
  }

  /** Only a bare number will do: digits in quotes are refused. */
  long(): bigint {
    const { value } = this;
    if (typeof value !== 'bigint' && typeof value !== 'number') throw this.refusal('error.expected.jsnumber');
    if (typeof value === 'number' || BigInt.asIntN(64, value) !== value)
      throw this.refusal('error.expected.long');
    return value;
  }

  base58(): Uint8Array {
    const bytes = this.text().length <= MAX_BASE58_LENGTH ? bs58.decodeUnsafe(this.text()) : undefined;
    if (!bytes) throw this.refusal('invalid.base58');
    return bytes;
  }
}
