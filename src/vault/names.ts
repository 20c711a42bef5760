import * as v from 'valibot';

export const MAX_NAME_LENGTH = 40;

export const nameSchema = v.pipe(
  v.string(),
  v.trim(),
  v.minLength(1, 'must not be empty'),
  v.maxLength(MAX_NAME_LENGTH, `must have at most ${MAX_NAME_LENGTH} characters`),
);

/** The user's names for addresses, and for association types (keyed in decimal). */
export const namesSchema = v.strictObject({
  addresses: v.record(v.pipe(v.string(), v.regex(/^\w{35}$/)), nameSchema),
  types: v.record(v.pipe(v.string(), v.regex(/^-?\d{1,19}$/)), nameSchema),
});

export type Names = v.InferOutput<typeof namesSchema>;

/** Where both name the same thing, the name that the wallet already has stays. */
export function mergeNames(existing: Names, additions: Names): Names {
  return {
    addresses: { ...additions.addresses, ...existing.addresses },
    types: { ...additions.types, ...existing.types },
  };
}
