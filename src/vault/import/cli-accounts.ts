import { type Address, parseAddress } from '../../protocol/address';
import { toBase58 } from '../../protocol/bytes';
import { FieldError, quote } from '../../protocol/errors';
import { KEY_TYPES } from '../../protocol/key-types';
import { msg } from '../../protocol/msg';
import { type AccountSource, COIN_TYPES, keyPairOf, MAX_NONCE, MAX_PHRASE_LENGTH } from '../account-source';
import { givesAddress, type ImportedAccount, importedAccount } from './imported-account';
import { type IniSection, readIni } from './ini';
import { readPhrase } from './phrase';
import { readPrivateKey } from './private-key';

/** Each account's key is derived and checked, which takes time. */
const MAX_ACCOUNTS = 500;
const MAX_LENGTH = 1024 * 1024;

/** Without the quotes or the comment that someone added. Not for the seed, which may be any text. */
function bareValue(value: string): string {
  return value
    .replace(/\s[#;].*/, '')
    .replace(/["']/g, '')
    .trim();
}

function readNonce(text: string): number {
  if (/^\d*$/.test(text) && Number(text) <= MAX_NONCE) return Number(text);
  throw new FieldError('nonce', msg('must be a whole number from 0 to {limit}', { limit: MAX_NONCE }));
}

function phraseSource(seed: string, nonce: number, address: Address): AccountSource | undefined {
  if (seed.length > MAX_PHRASE_LENGTH) return undefined;
  const { tidied, bip39Valid } = readPhrase(seed);
  const sources: AccountSource[] = [
    ...[seed, tidied].filter(Boolean).map((phrase) => ({ kind: 'phrase' as const, phrase, nonce })),
    ...(bip39Valid ? COIN_TYPES : []).map((coinType) => ({
      kind: 'bip39' as const,
      phrase: tidied,
      nonce,
      coinType,
    })),
  ];
  return sources.find((source) => givesAddress(source, address));
}

/** The file does not name the key type, so the address decides. */
function keySource(privateKey: string, address: Address): AccountSource {
  // Every well-formed key reads as ed25519, so only that attempt can tell what is wrong with the text.
  readPrivateKey(privateKey, 'ed25519');
  for (const keyType of KEY_TYPES) {
    try {
      const source = readPrivateKey(privateKey, keyType);
      if (givesAddress(source, address)) return source;
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
    }
  }
  throw new FieldError('address', msg('does not match the private key'));
}

function readAccount({ name, values }: IniSection): ImportedAccount {
  const value = (key: string): string => bareValue(values.get(key) ?? '');
  const seed = values.get('seed') ?? '';
  if (!value('address')) throw new FieldError('address', msg('is missing'));
  const address = parseAddress(value('address'), 'address');
  if (!seed && !value('privatekey'))
    throw new FieldError(msg('private key'), msg('is missing, and so is the seed'));
  const fromKey = value('privatekey') ? keySource(value('privatekey'), address) : undefined;
  // The format drops the spaces around a phrase, and then only the key still gives the account.
  const source = phraseSource(seed, readNonce(value('nonce')), address) ?? fromKey;
  if (!source) throw new FieldError('address', msg('does not match the seed and nonce'));
  if (value('publickey') && value('publickey') !== toBase58(keyPairOf(source).publicKey)) {
    throw new FieldError('public key', msg("does not match the account's key"));
  }
  return importedAccount(name, source, address);
}

/** Reads lto-cli's accounts.ini. All or none: one bad section refuses the file. */
export function readCliAccounts(text: string): ImportedAccount[] {
  if (text.length > MAX_LENGTH)
    throw new FieldError(msg('file'), msg('is larger than 1 MiB, which is too large for an accounts.ini'));
  const sections = readIni(text).filter(({ values }) => values.size > 0);
  if (sections.length > MAX_ACCOUNTS)
    throw new FieldError(
      msg('file'),
      msg('has more than {limit} accounts; split it', { limit: MAX_ACCOUNTS }),
    );
  if (sections.length === 0) throw new FieldError(msg('file'), msg('holds no accounts'));
  return sections.map((section) => {
    try {
      return readAccount(section);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      throw new FieldError(
        msg('file'),
        msg('in section {name}, the {field} {reason}', {
          name: quote(section.name),
          field: error.field,
          reason: error.reason,
        }),
      );
    }
  });
}
