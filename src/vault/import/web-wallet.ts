import { sha256 } from '@noble/hashes/sha2.js';
import { parseAddress } from '../../protocol/address';
import { fromBase64, fromUtf8, toHex, toUtf8 } from '../../protocol/bytes';
import { FieldError } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import { type AccountSource, MAX_PHRASE_LENGTH } from '../account-source';
import { givesAddress, type ImportedAccount, importedAccount } from './imported-account';
import { BLOCK_BYTES, decryptPadded, isSalted, removePadding } from './openssl-salted';

const PASSWORD_ROUNDS = 5000;
const MAX_SEED_TEXT = 8 * MAX_PHRASE_LENGTH;

function textOf(json: object, key: string): string {
  const value: unknown = Object.entries(json).find(([name]) => name.trim().toLowerCase() === key)?.[1];
  return typeof value === 'string' ? value.trim() : '';
}

function readSealedSeed(text: string): Uint8Array {
  try {
    const sealed = fromBase64(text.length > MAX_SEED_TEXT ? '' : text.replace(/\s/g, ''), 'seed');
    if (isSalted(sealed)) return sealed;
  } catch {
    // Bad base64 is the same damage as a bad layout.
  }
  throw new FieldError(msg('file'), msg('is damaged: its seed is cut short, changed or not encrypted'));
}

function stretch(password: string): string {
  let text = password;
  for (let round = 0; round < PASSWORD_ROUNDS; round++) text = toHex(sha256(toUtf8(text)));
  return text;
}

/** Damage spoils only the blocks near it; a wrong key leaves one readable once in ten million times. */
function hasReadableBlock(padded: Uint8Array): boolean {
  for (let start = 0; start < padded.length; start += BLOCK_BYTES) {
    if (padded.subarray(start, start + BLOCK_BYTES).every((byte) => byte >= 0x20 && byte < 0x7f)) return true;
  }
  return false;
}

async function decryptPhrase(sealed: Uint8Array, password: string): Promise<string> {
  // The web wallet did not normalise, and keyboards differ in how they compose accents.
  for (const spelling of new Set([password, password.normalize('NFC'), password.normalize('NFD')])) {
    const padded = await decryptPadded(sealed, stretch(spelling));
    const bytes = removePadding(padded);
    const phrase = bytes && fromUtf8(bytes);
    if (phrase && phrase.length <= MAX_PHRASE_LENGTH) return phrase;
    if (hasReadableBlock(padded)) {
      throw new FieldError(
        msg('file'),
        msg('is damaged: the password is right, but part of the seed is unreadable'),
      );
    }
  }
  throw new FieldError(msg('password'), msg('is wrong for this file'));
}

export function isWebWalletExport(json: object): boolean {
  return textOf(json, 'seed') !== '' || textOf(json, '@schema').endsWith('/account-seed.json');
}

/** Checks what it can without the password, and gives the function that opens the rest. */
export function readWebWalletExport(json: object): (password: string) => Promise<ImportedAccount[]> {
  const sealed = readSealedSeed(textOf(json, 'seed'));
  const address = parseAddress(textOf(json, 'address'), "the file's address");
  return async (password) => {
    const source: AccountSource = { kind: 'phrase', phrase: await decryptPhrase(sealed, password), nonce: 0 };
    // The format has no MAC, so only the address shows that this is the phrase that was saved.
    if (!givesAddress(source, address)) {
      throw new FieldError(
        msg('file'),
        msg('states the address {address}, which does not match its seed', { address }),
      );
    }
    return [importedAccount(textOf(json, 'name'), source, address)];
  };
}
