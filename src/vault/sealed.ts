import { sha256 } from '@noble/hashes/sha2.js';
import * as v from 'valibot';
import { fromUtf8, toHex, toUtf8 } from '../protocol/bytes';
import { msg, type Msg } from '../protocol/msg';
import { decrypt, encrypt } from './cipher';
import { VaultError } from './errors';
import { CURRENT_FORMAT, migrate } from './migrations';
import { MAX_PASSKEYS, passkeySlotSchema } from './passkey-slot';
import { deriveKey, kdfSchema, newKdf } from './password';
import { checkNewPassword } from './password-rules';

export type SealedKind = 'liaison-vault' | 'liaison-backup';

const counter = v.pipe(v.number(), v.safeInteger(), v.minValue(1));

const sealedSchema = v.strictObject({
  kind: v.picklist(['liaison-vault', 'liaison-backup']),
  format: counter,
  revision: counter,
  /** The checksum of the revision before. It tells this vault's past from another vault. */
  parent: v.optional(v.string()),
  // These two are the password's slot.
  kdf: kdfSchema,
  wrappedKey: v.string(),
  passkeys: v.optional(v.pipe(v.array(passkeySlotSchema), v.maxLength(MAX_PASSKEYS))),
  ciphertext: v.string(),
  /** Not a defence: it tells damage from a wrong password, and does so without the password. */
  checksum: v.string(),
});

export type Sealed = v.InferOutput<typeof sealedSchema>;

type Header = Omit<Sealed, 'ciphertext' | 'checksum'>;

/** A random key, and the slots that hold it. */
export interface Seal extends Pick<Sealed, 'kind' | 'kdf' | 'wrappedKey' | 'passkeys'> {
  key: Uint8Array;
}

/** Arrays only, since `storage.local` reorders an object's keys. */
function headerText({ kind, format, revision, parent, kdf, wrappedKey, passkeys = [] }: Header): string {
  const first = [
    kind,
    format,
    revision,
    kdf.name,
    kdf.memoryKib,
    kdf.passes,
    kdf.lanes,
    kdf.salt,
    wrappedKey,
  ];
  const slots = passkeys.map((slot) => [
    slot.id,
    slot.transports,
    slot.name,
    slot.addedAt,
    slot.sealedPublicKey,
    slot.ephemeralKey,
    slot.wrappedKey,
  ]);
  return JSON.stringify(format === 1 ? first : [...first, parent ?? null, slots]);
}

export function checksumOf(header: Header, ciphertext: string): string {
  return toHex(sha256(toUtf8(headerText(header) + ciphertext)));
}

export function damaged(kind: SealedKind, cause: Msg): VaultError {
  return new VaultError(
    'damaged',
    kind === 'liaison-vault'
      ? msg('The vault is damaged: {cause}.', { cause })
      : msg('The backup file is damaged: {cause}.', { cause }),
  );
}

/** Checks what can be checked without the password. */
export function readSealed(value: unknown, kind: SealedKind): Sealed {
  if (v.is(v.object({ kind: v.literal(kind), format: counter }), value) && value.format > CURRENT_FORMAT) {
    throw new VaultError(
      'newer',
      kind === 'liaison-vault'
        ? msg('The vault has format {format}, from a newer Liaison. Update Liaison to open it.', {
            format: value.format,
          })
        : msg('The backup file has format {format}, from a newer Liaison. Update Liaison to open it.', {
            format: value.format,
          }),
    );
  }
  const parsed = v.safeParse(sealedSchema, value);
  if (!parsed.success) {
    const path = v.getDotPath(parsed.issues[0])?.slice(0, 40);
    throw damaged(
      kind,
      path ? msg('its field "{path}" is missing or wrong', { path }) : msg('it is not what Liaison writes'),
    );
  }
  const sealed = parsed.output;
  if (sealed.kind !== kind)
    throw damaged(kind, kind === 'liaison-vault' ? msg('it is a backup file') : msg('it is a vault'));
  // Format 1's header does not cover the newer fields, and a backup opens by password alone.
  const isFirstFormat = sealed.format === 1;
  if (
    (isFirstFormat && sealed.parent !== undefined) ||
    (sealed.passkeys && (isFirstFormat || kind === 'liaison-backup'))
  )
    throw damaged(kind, msg('it is not what Liaison writes'));
  if (checksumOf(sealed, sealed.ciphertext) !== sealed.checksum)
    throw damaged(kind, msg('its checksum does not match'));
  return sealed;
}

/** A new password always makes a new key, so an old password and an old copy open nothing newer. */
export async function newSeal(kind: SealedKind, password: string): Promise<Seal> {
  checkNewPassword(password);
  const key = crypto.getRandomValues(new Uint8Array(32));
  const kdf = newKdf();
  return { kind, kdf, key, wrappedKey: await encrypt(await deriveKey(password, kdf), key, kind) };
}

export async function seal(
  contents: object,
  { kind, kdf, wrappedKey, passkeys, key }: Seal,
  previous?: Pick<Sealed, 'revision' | 'checksum'>,
): Promise<Sealed> {
  const header = {
    kind,
    format: CURRENT_FORMAT,
    revision: (previous?.revision ?? 0) + 1,
    ...(previous && { parent: previous.checksum }),
    kdf,
    wrappedKey,
    ...(passkeys && { passkeys }),
  };
  const ciphertext = await encrypt(key, toUtf8(JSON.stringify(contents)), headerText(header));
  return { ...header, ciphertext, checksum: checksumOf(header, ciphertext) };
}

/** Gives undefined for a wrong password. */
export async function unwrapKey(sealed: Sealed, password: string): Promise<Uint8Array | undefined> {
  return decrypt(await deriveKey(password, sealed.kdf), sealed.wrappedKey, sealed.kind);
}

/** Gives the contents in the current format, or undefined when this key did not seal them. */
export async function unseal<T>(
  sealed: Sealed,
  key: Uint8Array,
  schema: v.GenericSchema<unknown, T>,
): Promise<T | undefined> {
  const plain = await decrypt(key, sealed.ciphertext, headerText(sealed));
  if (!plain) return undefined;
  try {
    return v.parse(schema, migrate(JSON.parse(fromUtf8(plain) ?? ''), sealed.format));
  } catch {
    // The parsers' own messages would quote the secrets.
    throw damaged(sealed.kind, msg('its contents cannot be read'));
  }
}

export const hasSameKey = (a: Sealed, b: Sealed): boolean => a.wrappedKey === b.wrappedKey;
