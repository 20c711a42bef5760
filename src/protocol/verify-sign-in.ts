import { addressOf } from './address';
import { toUtf8 } from './bytes';
import { quote } from './errors';
import { readBase58, readKeyType, readObject, readPublicKey } from './json-values';
import { SIGNATURE_BYTES } from './key-types';
import { verify } from './keys';
import { parseSignIn } from './sign-in';
import { type Verdict, verdictOf } from './verify';

export interface SignInExpectation {
  /** The host that the user must have been on, with its port when it has one. */
  domain: string;
  /** The nonce that the server gave out for this attempt. */
  nonce: string;
  /** The time to judge expiry by, in milliseconds. Defaults to the clock. */
  now?: number;
}

/** Checks a result of `signIn`. When it is valid, `result.account` has signed in. */
export function verifySignIn(result: unknown, expected: SignInExpectation): Verdict {
  return verdictOf(() => {
    const fields = readObject(result, 'result');
    const account = readObject(fields.account, 'account');
    const message = parseSignIn(fields.message);
    const keyType = readKeyType(account.keyType, 'account.keyType');
    const publicKey = readPublicKey(account.publicKey, 'account.publicKey', keyType);
    const signature = readBase58(fields.signature, 'signature', SIGNATURE_BYTES);

    if (message.domain !== expected.domain) return `domain: the message is for ${quote(message.domain)}`;
    if (message.nonce !== expected.nonce) return 'nonce: the message has another one';
    if (account.address !== message.address || account.networkId !== message.networkId) {
      return 'account: is not the one that the message names';
    }
    if (addressOf(publicKey, message.networkId) !== message.address) {
      return 'account.publicKey: does not belong to the address';
    }
    const { expirationTime } = message;
    if (expirationTime !== undefined && !(Date.parse(expirationTime) > (expected.now ?? Date.now()))) {
      return `expirationTime: the message expired at ${quote(expirationTime)}`;
    }
    const holds = verify({ keyType, publicKey }, toUtf8(fields.message as string), signature);
    return holds ? undefined : 'signature: does not match the message';
  });
}
