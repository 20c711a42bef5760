import * as v from 'valibot';
import { FIELD_TYPES } from '../../../protocol/description';
import { hasHeadings, type RememberedMapping } from '../../../spreadsheet/mapping';

const KEY = 'liaison:mappings';
const MAX_MAPPINGS = 20;
const MAX_LENGTH = 20_000;

type Store = Pick<Storage, 'getItem' | 'setItem'>;

const use = v.variant('role', [
  v.object({ role: v.picklist(['recipient', 'type', 'action', 'expiry', 'entryList']) }),
  v.object({
    role: v.literal('subject'),
    encoding: v.optional(v.picklist(['text', 'hex', 'base58', 'base64'])),
  }),
  v.object({
    role: v.literal('entry'),
    key: v.string(),
    type: v.optional(v.picklist(FIELD_TYPES)),
    isPrivate: v.optional(v.boolean()),
  }),
  v.object({ role: v.literal('none'), isDoubtful: v.optional(v.boolean()) }),
]);
const mappings = v.array(
  v.object({ headings: v.array(v.string()), uses: v.record(v.string(), use), type: v.optional(v.string()) }),
);

/** Newest first. What cannot be read is as good as forgotten. */
export function loadMappings(store: Store): RememberedMapping[] {
  try {
    return v.parse(mappings, JSON.parse(store.getItem(KEY) ?? '[]'));
  } catch {
    return [];
  }
}

/** A mapping that says nothing replaces the old one, and so forgets it. */
export function saveMapping(store: Store, mapping: RememberedMapping): void {
  const others = loadMappings(store).filter((old) => !hasHeadings(old, mapping.headings));
  const isWorthKeeping =
    mapping.headings.length > 0 &&
    (Object.keys(mapping.uses).length > 0 || Boolean(mapping.type)) &&
    JSON.stringify(mapping).length <= MAX_LENGTH;
  try {
    store.setItem(
      KEY,
      JSON.stringify([...(isWorthKeeping ? [mapping] : []), ...others].slice(0, MAX_MAPPINGS)),
    );
  } catch {
    // A full or blocked store costs only the convenience.
  }
}
