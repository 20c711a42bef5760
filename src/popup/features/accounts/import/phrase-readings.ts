import { FieldError } from '../../../../protocol/errors';
import { msg } from '../../../../protocol/msg';
import { t } from '../../../../ui/wording/translate';
import {
  type AccountSource,
  COIN_TYPES,
  keyPairOf,
  MAX_NONCE,
  MAX_PHRASE_LENGTH,
} from '../../../../vault/account-source';
import { readPhrase } from '../../../../vault/import/phrase';

export type PhraseKind = 'phrase' | 'bip39';

export interface PhraseReadings {
  /** The accounts that the text could mean. The first is the likeliest. */
  choices: { title: string; source: AccountSource }[];
  /** Any text is a valid LTO phrase, so these warn and never refuse. */
  doubts: string[];
}

function readNonce(text: string): number {
  const nonce = Number(text.trim());
  if (!/^\d*$/.test(text.trim()) || nonce > MAX_NONCE)
    throw new FieldError(msg('Nonce'), msg('must be a whole number from 0 to {limit}', { limit: MAX_NONCE }));
  return nonce;
}

export function phraseReadings(text: string, kind: PhraseKind, nonceText: string): PhraseReadings {
  if (text.length > MAX_PHRASE_LENGTH)
    throw new FieldError(
      msg('Recovery phrase'),
      msg('is longer than {limit} characters', { limit: MAX_PHRASE_LENGTH }),
    );
  const { tidied, exact, unknownWords, looksEncoded, bip39Valid } = readPhrase(text);
  const nonce = readNonce(nonceText);
  if (tidied === '') return { choices: [], doubts: [] };

  const doubts = [];
  if (looksEncoded)
    doubts.push(
      t(
        'This looks like an encoded seed or a private key, and not like words. As a phrase it gives another account.',
      ),
    );
  else if (unknownWords.length > 0)
    doubts.push(
      t('Not in the word list: {words}. One wrong letter gives another account.', {
        words: unknownWords.join(', '),
      }),
    );

  if (kind === 'phrase') {
    const count = tidied.split(' ').length;
    if (doubts.length === 0 && count !== 15) {
      const hint = bip39Valid
        ? t('It is a valid BIP-39 phrase, so check its kind.')
        : t('One missing word gives another account.');
      doubts.push(t('LTO’s wallets make 15 words, and this has {count}. {hint}', { count, hint }));
    }
    const choices = [
      {
        title: exact === undefined ? '' : t('Tidied: lower case, single spaces'),
        source: { kind, phrase: tidied, nonce },
      },
    ];
    if (exact !== undefined)
      choices.push({ title: t('Exactly as entered'), source: { kind, phrase: exact, nonce } });
    return { choices, doubts };
  }
  if (!bip39Valid && doubts.length === 0)
    doubts.push(t('The BIP-39 checksum does not match, so a word is probably wrong or out of order.'));
  const choices = COIN_TYPES.map((coinType) => ({
    title:
      coinType === 742
        ? t('Coin type 742, LTO’s own')
        : t('Coin type {coinType}, used before May 2025', { coinType }),
    source: { kind, phrase: tidied, nonce, coinType },
  }));
  // Refuses a wrong number of words here, where the form can show it.
  if (choices[0]) keyPairOf(choices[0].source);
  return { choices, doubts };
}
