import * as ErrorCode from './error-codes';
import { inEnglish, msg, type Msg, verbatim } from './msg';

export { ErrorCode };

export type Code = (typeof ErrorCode)[keyof typeof ErrorCode];

/** An error whose text is written for people and is safe to hand to a site. Its `message` is English. */
export class WalletError extends Error {
  override readonly name = 'WalletError';

  constructor(
    readonly code: Code,
    readonly text: Msg,
    readonly data?: unknown,
  ) {
    super(inEnglish(text));
  }
}

/** A name in JSON, which stays as it is, or a label on a screen. */
export type Field = string | Msg;

/** Invalid input, with the field apart from the cause so that a form can put the two in place. */
export class FieldError extends WalletError {
  constructor(
    readonly field: Field,
    readonly reason: Msg,
  ) {
    super(ErrorCode.InvalidInput, msg('{field}: {reason}', { field, reason }));
  }
}

/** Quotes untrusted text for a message, cut short so that it cannot bury the cause. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function textOf(error: unknown): Msg {
  return error instanceof WalletError ? error.text : verbatim(messageOf(error));
}
